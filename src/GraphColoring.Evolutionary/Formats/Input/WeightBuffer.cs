namespace GraphColoring.Evolutionary;

/// <summary>Weights by index, which are 1 until set. It grows without copying, and takes no room for ones.</summary>
internal sealed class WeightBuffer
{
    private const int ChunkSize = 1 << 13;

    private readonly List<double[]?> _chunks = [];

    public bool AreAllOne => _chunks.Count == 0;

    public double this[int index]
    {
        get => index / ChunkSize < _chunks.Count && _chunks[index / ChunkSize] is { } chunk
            ? chunk[index % ChunkSize]
            : 1;
        set
        {
            if (value != this[index])
            {
                Chunk(index / ChunkSize)[index % ChunkSize] = value;
            }
        }
    }

    /// <summary>The first weights, or null if all are 1.</summary>
    public double[]? ToArray(int count) =>
        AreAllOne ? null : [.. Enumerable.Range(0, count).Select(index => this[index])];

    private double[] Chunk(int number)
    {
        while (_chunks.Count <= number)
        {
            _chunks.Add(null);
        }

        return _chunks[number] ??= [.. Enumerable.Repeat(1.0, ChunkSize)];
    }
}
