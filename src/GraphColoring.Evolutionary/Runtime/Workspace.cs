namespace GraphColoring.Evolutionary;

/// <summary>One thread's scratch memory, kept from task to task. No result may depend on what it holds.</summary>
internal sealed class Workspace
{
    private readonly Dictionary<Type, (object Key, object Scratch)> _slots = [];
    private int _leases;

    /// <summary>Takes the scratch memory for one search. The kernels would corrupt what two threads shared.</summary>
    /// <exception cref="InvalidOperationException">Another thread has it.</exception>
    public Lessee Lease() => Interlocked.Exchange(ref _leases, 1) == 1
        ? throw new InvalidOperationException(
            "Two threads are using one OperatorContext at once. Give each thread a context of its own.")
        : new Lessee(this);

    /// <summary>The scratch object of this type, made anew if it was last made for another key.</summary>
    public TScratch Get<TKey, TScratch>(TKey key, Func<TKey, TScratch> create)
        where TKey : notnull
        where TScratch : class
    {
        if (_slots.TryGetValue(typeof(TScratch), out var slot)
            && slot.Key is TKey held
            && EqualityComparer<TKey>.Default.Equals(held, key))
        {
            return (TScratch)slot.Scratch;
        }

        var scratch = create(key);
        _slots[typeof(TScratch)] = (key, scratch);
        return scratch;
    }

    /// <summary>Gives the scratch memory back when it is disposed.</summary>
    public readonly struct Lessee(Workspace workspace) : IDisposable
    {
        public void Dispose() => Volatile.Write(ref workspace._leases, 0);
    }
}
