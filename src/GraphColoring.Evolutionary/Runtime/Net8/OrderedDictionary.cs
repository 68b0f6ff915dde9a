#if !NET9_0_OR_GREATER
using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace GraphColoring.Evolutionary;

/// <summary>.NET 9's dictionary that lists its entries in the order in which they were added.</summary>
internal sealed class OrderedDictionary<TKey, TValue>(int capacity, IEqualityComparer<TKey>? comparer = null)
    : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>
    where TKey : notnull
{
    private readonly Dictionary<TKey, int> _places = new(capacity, comparer);
    private readonly List<TKey> _keys = new(capacity);
    private readonly List<TValue> _values = new(capacity);

    public OrderedDictionary()
        : this(0)
    {
    }

    public OrderedDictionary(IEqualityComparer<TKey>? comparer)
        : this(0, comparer)
    {
    }

    public int Count => _keys.Count;

    public IReadOnlyList<TKey> Keys => _keys;

    public IReadOnlyList<TValue> Values => _values;

    ICollection<TKey> IDictionary<TKey, TValue>.Keys => _keys.AsReadOnly();

    ICollection<TValue> IDictionary<TKey, TValue>.Values => _values.AsReadOnly();

    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => _keys.AsReadOnly();

    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => _values.AsReadOnly();

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => false;

    public TValue this[TKey key]
    {
        get => _values[_places[key]];
        set
        {
            if (!TryAdd(key, value))
            {
                _values[_places[key]] = value;
            }
        }
    }

    public int IndexOf(TKey key) => _places.GetValueOrDefault(key, -1);

    public KeyValuePair<TKey, TValue> GetAt(int index) => new(_keys[index], _values[index]);

    public bool ContainsKey(TKey key) => _places.ContainsKey(key);

    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        bool isFound = _places.TryGetValue(key, out int place);
        value = isFound ? _values[place] : default;
        return isFound;
    }

    public void Add(TKey key, TValue value)
    {
        _places.Add(key, Count);
        _keys.Add(key);
        _values.Add(value);
    }

    public bool TryAdd(TKey key, TValue value)
    {
        bool isNew = !ContainsKey(key);
        if (isNew)
        {
            Add(key, value);
        }

        return isNew;
    }

    public bool Remove(TKey key)
    {
        if (!_places.Remove(key, out int place))
        {
            return false;
        }

        _keys.RemoveAt(place);
        _values.RemoveAt(place);
        for (; place < Count; place++)
        {
            _places[_keys[place]] = place;
        }

        return true;
    }

    public void Clear()
    {
        _places.Clear();
        _keys.Clear();
        _values.Clear();
    }

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() =>
        _keys.Zip(_values, KeyValuePair.Create).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void ICollection<KeyValuePair<TKey, TValue>>.Add(KeyValuePair<TKey, TValue> item) => Add(item.Key, item.Value);

    bool ICollection<KeyValuePair<TKey, TValue>>.Contains(KeyValuePair<TKey, TValue> item) => Has(item);

    bool ICollection<KeyValuePair<TKey, TValue>>.Remove(KeyValuePair<TKey, TValue> item) =>
        Has(item) && Remove(item.Key);

    void ICollection<KeyValuePair<TKey, TValue>>.CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex) =>
        _keys.Zip(_values, KeyValuePair.Create).ToArray().CopyTo(array, arrayIndex);

    private bool Has(KeyValuePair<TKey, TValue> item) =>
        TryGetValue(item.Key, out var value) && EqualityComparer<TValue>.Default.Equals(value, item.Value);
}
#endif
