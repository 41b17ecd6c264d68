using System.Collections.Immutable;
using System.Globalization;

namespace Steepness.Scripting;

/// <summary>
/// A paper's values beside ours, each either reproduced or with the reason that it is not. A number counts as reproduced
/// when ours rounds to it, so there is no tolerance to choose, and a difference without a reason is an error.
/// </summary>
public sealed class Ledger : IResult
{
    internal const string Reproduced = "reproduced";

    /// <summary>An empty ledger for a paper.</summary>
    public Ledger(string paper)
        : this(paper, [])
    {
    }

    private Ledger(string paper, ImmutableList<(string Quantity, string Published, string Ours, string Verdict)> rows) => (Paper, Rows) = (paper, rows);

    IReadOnlyList<string> IResult.Warnings => [];

    Provenance IResult.Provenance => new(null);

    internal string Paper { get; }

    internal ImmutableList<(string Quantity, string Published, string Ours, string Verdict)> Rows { get; }

    /// <summary>Compares a number.</summary>
    /// <param name="quantity">What it is.</param>
    /// <param name="published">The value with the digits that the paper prints, such as "0.80".</param>
    /// <param name="ours">Our value.</param>
    /// <param name="because">The reason to show if they differ.</param>
    public Ledger Compare(string quantity, string published, Outcome<double> ours, string? because = null)
    {
        var printed = decimal.TryParse(published, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed)
            ? parsed
            : throw new InputException($"The published {quantity} is {Words.Quote(published)}; it must be a number.");
        var agrees = ours.HasValue && Math.Abs(ours.Value - (double)printed) <= 0.5 * Math.Pow(10, -printed.Scale);
        var shown = ours.HasValue ? ours.Value.ToString($"F{printed.Scale + 1}", CultureInfo.InvariantCulture) : ours.ToString();
        return Claim(quantity, published, shown, agrees, because);
    }

    /// <summary>Checks a statement that is not one number.</summary>
    /// <param name="quantity">What it is about.</param>
    /// <param name="published">What the paper says.</param>
    /// <param name="ours">What we find. Its numbers are written the same way in every locale.</param>
    /// <param name="holds">Whether our result bears the statement out.</param>
    /// <param name="because">The reason to show if it does not.</param>
    public Ledger Claim(string quantity, string published, FormattableString ours, bool holds, string? because = null) =>
        Claim(quantity, published, FormattableString.Invariant(ours), holds, because);

    /// <summary>Records something in the paper that we do not attempt.</summary>
    public Ledger Omit(string quantity, string published, string because) => Claim(quantity, published, "not attempted", false, because);

    private Ledger Claim(string quantity, string published, string ours, bool holds, string? because) => new(Paper, Rows.Add((
        quantity,
        published,
        ours,
        holds ? Reproduced : because ?? throw new InputException($"{quantity}: the paper has {published} and we have {ours}, and the ledger gives no reason."))));
}
