using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>Collects a file's edges within the limit, dropping self-loops. It grows without copying.</summary>
internal sealed class EdgeBuffer(ReadContext context)
{
    private const int LargestChunk = 1 << 17;

    private readonly List<Memory<(int, int)>> _full = [];
    private readonly WeightBuffer _weights = new();
    private (int, int)[] _chunk = [];
    private Task<(int, int)[]>? _ahead;
    private int _used;
    private long _inFullChunks;
    private long _loops;

    /// <summary>How many edges the file has listed, with repeats and self-loops.</summary>
    public long Listed => _inFullChunks + _used + _loops;

    /// <summary>Takes the greatest weight of each node's self-loops. Without it, loops get a warning.</summary>
    public Dictionary<int, double>? Loops { get; init; }

    /// <summary>How many edges are kept, which is the index of the next.</summary>
    public int Count => (int)_inFullChunks + _used;

    /// <summary>The edges so far, whose ends may be renumbered in place.</summary>
    public Memory<(int First, int Second)>[] Chunks => [.. _full, _chunk.AsMemory(0, _used)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int first, int second, long? line)
    {
        if (first == second)
        {
            DropLoop(line);
            return;
        }

        if (_used == _chunk.Length)
        {
            Grow(line);
        }

        _chunk[_used++] = (first, second);
    }

    public void Add(int first, int second, double weight, long? line)
    {
        if (first != second)
        {
            SetWeight(Count, weight);
        }
        else if (Loops is not null)
        {
            Loops[first] = Math.Max(weight, Loops.GetValueOrDefault(first, weight));
        }

        Add(first, second, line);
    }

    public void SetWeight(int index, double weight) => _weights[index] = weight;

    /// <summary>Adds the edges of consecutive lines, with their weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddLines(ReadOnlySpan<(int First, int Second)> edges, ReadOnlySpan<double> weights, long firstLine)
    {
        for (int index = 0; index < edges.Length; index++)
        {
            Add(edges[index].First, edges[index].Second, weights[index], firstLine + index);
        }
    }

    /// <summary>Adds the edges of consecutive lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddLines(ReadOnlySpan<(int First, int Second)> edges, long firstLine)
    {
        for (int index = 0; index < edges.Length; index++)
        {
            // Whatever needs no decision is copied with the counts in registers.
            var room = _chunk.AsSpan(_used);
            int copied = 0;
            while (copied < room.Length && index < edges.Length - 1 && edges[index].First != edges[index].Second)
            {
                room[copied++] = edges[index++];
            }

            _used += copied;
            Add(edges[index].First, edges[index].Second, firstLine + index);
        }
    }

    public Graph Build(int nodeCount)
    {
        var graph = AdjacencyBuilder.FromChunks(nodeCount, Chunks);
        return _weights.AreAllOne ? graph : graph.WithRawArcWeights(() => graph.WeighArcs(WeightedEdges()));
    }

    /// <summary>Checks a header's edge count, which many files give for both directions while listing one.</summary>
    public void CheckCount(long stated, Graph graph, long headerLine)
    {
        bool noRepeats = graph.EdgeCount + _loops == Listed;
        if (noRepeats && stated > Listed && stated >= 2L * graph.EdgeCount && stated <= 2 * Listed)
        {
            context.Warn(
                $"The header states {stated} edges, twice the {Listed} listed. It was taken to count both directions.",
                headerLine);
        }
        else if (stated != graph.EdgeCount)
        {
            // A count between the two fits a file that lists both directions, and is cut short.
            bool liesBetween = graph.EdgeCount + _loops < stated && stated < Listed;
            context.CheckCount(stated, liesBetween ? graph.EdgeCount : Listed, "edges", headerLine);
        }
    }

    /// <summary>Warns where most edges are listed from both ends, but not all, which is often a slip.</summary>
    public void WarnIfOneSided(Graph graph)
    {
        long oneSided = (2L * graph.EdgeCount) - (Listed - _loops);
        if (oneSided > 0 && oneSided < graph.EdgeCount)
        {
            context.Warn($"Of the edges, {oneSided} stand at one of their ends only. They were kept.");
        }
    }

    private IEnumerable<(int, int, double)> WeightedEdges() => Chunks
        .SelectMany(chunk => MemoryMarshal.ToEnumerable<(int First, int Second)>(chunk))
        .Select((edge, index) => (edge.First, edge.Second, _weights[index]));

    private void DropLoop(long? line)
    {
        _loops++;
        if (Loops is null)
        {
            context.Warn("A self-loop was dropped, as no node can differ from itself.", line);
        }
    }

    private void Grow(long? line)
    {
        _full.Add(_chunk);
        _inFullChunks += _used;
        context.CheckEdges(_inFullChunks + 1, line);
        long size = Math.Min(Math.Clamp(_inFullChunks, 256, LargestChunk), context.Options.MaxEdges - _inFullChunks);
        _chunk = size == LargestChunk ? TakeLargestChunk() : new (int, int)[size];
        _used = 0;
    }

    /// <summary>Touching fresh memory can cost as much as the parsing, so another core does it ahead.</summary>
    private (int, int)[] TakeLargestChunk()
    {
        var ready = _ahead is { IsCompletedSuccessfully: true } ? _ahead.Result : null;
        if (_ahead is null or { IsCompleted: true } && Environment.ProcessorCount > 1)
        {
            _ahead = Task.Run(() =>
            {
                var chunk = GC.AllocateUninitializedArray<(int, int)>(LargestChunk);
                Array.Clear(chunk);
                return chunk;
            });
        }

        return ready ?? GC.AllocateUninitializedArray<(int, int)>(LargestChunk);
    }
}
