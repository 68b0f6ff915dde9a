namespace GraphColoring.Evolutionary;

/// <summary>One thread's scratch memory, kept from task to task. No result may depend on what it holds.</summary>
internal sealed class Workspace
{
    private readonly Dictionary<Type, (object Key, object Scratch)> _slots = [];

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
}
