using System.Collections;
using System.Runtime.CompilerServices;

namespace Steepness;

/// <summary>
/// The draws of a simulation, in order. Beyond one block they are not kept but solved again as they are read,
/// which the seed makes exact. Asking for one by its index keeps them all.
/// </summary>
internal sealed class ReferencePointDraws : IReadOnlyList<ReferencePointDraw>
{
    // More than the default number of draws, so that those are solved only once.
    private const int BlockSize = 1 << 17;

    private readonly ReferencePointSimulation simulation;
    private readonly DrawPlan plan;
    private readonly Lazy<MsyDraw[]> all;

    public ReferencePointDraws(ReferencePointSimulation simulation, DrawPlan plan)
    {
        this.simulation = simulation;
        this.plan = plan;

        // A failure, such as a cell's time limit, must not be remembered.
        all = new(SolveAll, LazyThreadSafetyMode.PublicationOnly);
    }

    public int Count => plan.Draws;

    public ReferencePointDraw this[int index] => all.Value[index].Values;

    public IEnumerable<MsyDraw> Solve() => Count <= BlockSize || all.IsValueCreated ? all.Value : SolveInBlocks();

    public IEnumerator<ReferencePointDraw> GetEnumerator() => Solve().Select(draw => draw.Values).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private MsyDraw[] SolveAll()
    {
        plan.RequireMemory(Unsafe.SizeOf<MsyDraw>());
        var draws = new MsyDraw[Count];
        simulation.Fill(plan, 0, draws);
        return draws;
    }

    private IEnumerable<MsyDraw> SolveInBlocks()
    {
        var block = new MsyDraw[BlockSize / 4];
        for (var first = 0; first < Count; first += block.Length)
        {
            var length = Math.Min(block.Length, Count - first);
            simulation.Fill(plan, first, block.AsMemory(0, length));
            for (var i = 0; i < length; i++)
            {
                yield return block[i];
            }
        }
    }
}
