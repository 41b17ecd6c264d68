using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace Steepness;

/// <summary>A stock's values, found by parameter. A batch builds a million of these and keeps many, so they are two small arrays.</summary>
internal sealed class StockEntries
{
    private static readonly int[] PlaceInFile = PlacesInFile();

    // By a parameter's index: one more than its place among the entries, or 0 if it is not given.
    private readonly ushort[] places = new ushort[Parameters.All.Length];

    /// <exception cref="InputException">A parameter is given twice.</exception>
    public StockEntries(IEnumerable<StockEntry> given)
    {
        StockEntry[] entries = [.. given];
        for (var next = 0; next < entries.Length; next++)
        {
            Insert(entries, next);
        }

        for (var place = 0; place < entries.Length; place++)
        {
            places[entries[place].Parameter.Index] = (ushort)(place + 1);
        }

        InOrder = ImmutableCollectionsMarshal.AsImmutableArray(entries);
    }

    /// <summary>The entries in the order of a stock file.</summary>
    public ImmutableArray<StockEntry> InOrder { get; }

    public bool Has(Parameter parameter) => places[parameter.Index] > 0;

    public StockEntry? Find(Parameter parameter) => Has(parameter) ? InOrder[places[parameter.Index] - 1] : null;

    public bool HasSection(string section)
    {
        foreach (var entry in InOrder)
        {
            if (entry.Parameter.Section == section)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>One step of an insertion sort, which is quickest here because a changed stock is nearly in order.</summary>
    private static void Insert(StockEntry[] entries, int next)
    {
        var entry = entries[next];
        var place = next;
        while (place > 0 && PlaceInFile[entries[place - 1].Parameter.Index] > PlaceInFile[entry.Parameter.Index])
        {
            place--;
        }

        if (place > 0 && entries[place - 1].Parameter == entry.Parameter)
        {
            throw new InputException($"{entry.Parameter} is given twice: {entries[place - 1].Statement}, and {entry.Statement}.");
        }

        if (place < next)
        {
            Array.Copy(entries, place, entries, place + 1, next - place);
            entries[place] = entry;
        }
    }

    private static int[] PlacesInFile()
    {
        var places = new int[Parameters.All.Length];
        for (var place = 0; place < places.Length; place++)
        {
            places[Parameters.All[place].Index] = place;
        }

        return places;
    }
}
