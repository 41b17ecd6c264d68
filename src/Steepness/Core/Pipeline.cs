namespace Steepness;

/// <summary>Work on a stream of items, in which only the middle step is shared among threads. The first and last keep the items' order.</summary>
internal static class Pipeline
{
    /// <param name="items">The items, which one thread at a time enumerates.</param>
    /// <param name="threads">How many threads may work.</param>
    /// <param name="makerFor">Gives a thread the function that it applies to each item it takes.</param>
    /// <param name="use">Takes what was made, in the items' order, before its thread makes anything else.</param>
    public static void Run<TItem, TMade>(IEnumerable<TItem> items, int threads, Func<Func<TItem, TMade>> makerFor, Action<TMade> use)
    {
        using var source = items.Index().GetEnumerator();
        var reading = new Lock();
        var turns = new Turns();
        (int Index, TItem Item)? Take()
        {
            lock (reading)
            {
                return !turns.IsAbandoned && source.MoveNext() ? source.Current : null;
            }
        }

        void Work(int thread)
        {
            try
            {
                var make = makerFor();
                while (Take() is var (index, item))
                {
                    var made = make(item);
                    turns.RunAt(index, () => use(made));
                }
            }
            catch
            {
                turns.Abandon();
                throw;
            }
        }

        Workers.Run(Workers.Busy(threads), threads, _ => Work);
    }

    /// <summary>Runs numbered actions in their order. After a failure none waits for a turn that will never come.</summary>
    private sealed class Turns
    {
        private readonly object gate = new();
        private int next;
        private volatile bool isAbandoned;

        public bool IsAbandoned => isAbandoned;

        public void RunAt(int turn, Action action)
        {
            lock (gate)
            {
                while (next != turn && !isAbandoned)
                {
                    Monitor.Wait(gate);
                }

                if (!isAbandoned)
                {
                    action();
                    next++;
                    Monitor.PulseAll(gate);
                }
            }
        }

        public void Abandon()
        {
            lock (gate)
            {
                isAbandoned = true;
                Monitor.PulseAll(gate);
            }
        }
    }
}
