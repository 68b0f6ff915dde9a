using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>
/// DIMACS text: <c>c</c> comments, one <c>p edge NODES EDGES</c>, then <c>e NODE NODE [WEIGHT]</c> for each edge,
/// <c>n NODE WEIGHT</c> and, from the COLOR02 workshop, <c>f NODE COLOUR...</c> for a node's allowed colours.
/// </summary>
internal sealed class Dimacs(LineReader lines)
{
    private readonly EdgeBuffer _edges = new(lines.Context) { Loops = lines.Context.Options.KeepsLoops ? [] : null };
    private readonly Dictionary<int, SortedSet<int>> _allowed = [];

    // By the file's own numbers, which may turn out to count from 0 or from 1.
    private readonly WeightBuffer _nodeWeights = new();
    private int _nodeCount;
    private bool _needsWeights;

    // Where node 0 and node n first appear. Only one of them can exist, and until the end node 0 is held as -1.
    private long? _lineOfZero;
    private long? _lineOfLast;

    public static ParsedGraph Read(Stream text, ReadContext context) =>
        new Dimacs(new LineReader(text, context) { NumbersContinueLines = true }).Read();

    public static void Write(Graph graph, Stream stream)
    {
        using var writer = Output.Text(stream);
        writer.WriteLine($"p edge {graph.NodeCount} {graph.EdgeCount}");
        foreach (var (first, second) in graph.Edges)
        {
            writer.Write("e ");
            writer.Write(first + 1);
            writer.Write(' ');
            writer.WriteLine(second + 1);
        }
    }

    /// <summary>Reads a binary file's preamble, and hands its two counts to what adds the edges.</summary>
    public static ParsedGraph ReadPreamble(LineReader lines, Action<int, long, EdgeBuffer> addEdges)
    {
        var file = new Dimacs(lines);
        (file._nodeCount, long stated, _) = ReadHeader(lines);
        while (lines.TryReadContent((byte)'c', out var line))
        {
            if (Letter(new Words(line, lines).Next()) is 'f' or 'n')
            {
                file.ReadLine(line);
            }
        }

        if (file._lineOfZero is { } zero)
        {
            throw lines.Context.Error("There is no node 0 in binary DIMACS.", zero);
        }

        addEdges(file._nodeCount, stated, file._edges);
        var graph = file._edges.Build(file._nodeCount).WithRawNodeWeights(file.NodeWeights(firstNumber: 1));
        return new ParsedGraph(GraphFormat.DimacsBinary, graph, firstNumber: 1) { AllowedColors = file._allowed };
    }

    /// <summary>Reads up to and including the <c>p</c> line.</summary>
    public static (int Nodes, long Edges, bool IsBand) ReadHeader(LineReader lines)
    {
        while (lines.TryReadContent((byte)'c', out var line))
        {
            var words = new Words(line, lines);
            switch (Letter(words.Next()))
            {
                case 'p':
                    string problem = Encoding.ASCII.GetString(words.Next()).ToUpperInvariant();
                    return problem is "EDGE" or "EDGES" or "COL" or "CLQ" or "BAND"
                        ? (lines.Context.CheckNodes(words.NextNumber("the node count"), lines.Number),
                            words.NextNumber("the edge count"),
                            problem == "BAND")
                        : throw lines.Error($"Expected 'p edge' or 'p col', but found {ReadContext.Quote(line)}.");
                case 'e' or 'f':
                    throw lines.Error($"{ReadContext.Quote(line)} comes before any 'p edge NODES EDGES' line.");
                case not 'c':
                    lines.Warn("Text before the 'p' line was ignored.");
                    break;
            }
        }

        throw lines.Error("The file ends with no 'p edge NODES EDGES' line, which DIMACS needs.");
    }

    private static char Letter(ReadOnlySpan<byte> word) => word is [var only] ? char.ToLowerInvariant((char)only) : '?';

    private ParsedGraph Read()
    {
        (_nodeCount, long stated, _needsWeights) = ReadHeader(lines);
        long headerLine = lines.Number;
        var scanner = new PairScanner((byte)'e', (byte)' ');
        while (lines.TryReadContent((byte)'c', out var line))
        {
            ReadLine(line);
            while (!_needsWeights && lines.ReadPairs(scanner) is { IsEmpty: false } pairs)
            {
                AddEdges(pairs, lines.Number - pairs.Length + 1);
            }
        }

        int shift = _lineOfZero is null ? 0 : CountFromZero();
        var graph = _edges.Build(_nodeCount).WithRawNodeWeights(NodeWeights(firstNumber: 1 - shift));
        _edges.CheckCount(stated, graph, headerLine);
        return new ParsedGraph(GraphFormat.Dimacs, graph, firstNumber: 1 - shift)
        {
            AllowedColors = _allowed.ToDictionary(list => list.Key + shift, list => list.Value),
            Loops = _edges.Loops?.ToDictionary(loop => loop.Key + shift, loop => loop.Value) ?? [],
            Listing = _edges,
        };
    }

    private void ReadLine(ReadOnlySpan<byte> line)
    {
        var words = new Words(line, lines);
        switch (Letter(words.Next()))
        {
            case 'e':
                _edges.Add(NextNode(ref words), NextNode(ref words), EdgeWeight(ref words, line), lines.Number);
                break;
            case 'f':
                ReadAllowedColors(ref words);
                break;
            case 'n':
                ReadNodeWeight(ref words);
                break;
            case 'd' or 'v' or 'x':
                lines.Warn("A line about how the graph was generated was ignored.");
                break;
            case 's' or 'b' or 'l':
                lines.Warn("A line of a solution that follows the graph was ignored.");
                break;
            case 'p':
                throw lines.Error("There is a second 'p' line, but a file holds one graph.");
            case not 'c' when line[0] is (byte)'#' or (byte)'%':
                lines.Warn("A line that begins with # or % was taken for a comment.");
                break;
            case not 'c':
                throw lines.Error($"Expected an edge such as 'e 1 2', but found {ReadContext.Quote(line)}.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddEdges(Span<(int, int)> pairs, long firstLine)
    {
        var nodes = MemoryMarshal.Cast<(int, int), int>(pairs);
        for (int index = 0; index < nodes.Length; index++)
        {
            nodes[index] = Node(nodes[index], firstLine + (index / 2));
        }

        _edges.AddLines(pairs, firstLine);
    }

    private double EdgeWeight(ref Words words, ReadOnlySpan<byte> line)
    {
        if (!words.Any)
        {
            return _needsWeights ? double.NaN : 1;
        }

        var word = words.Next();
        return (WeightText.TryParse(word, out _) || double.TryParse(word, CultureInfo.InvariantCulture, out _))
            && !words.Any
            ? WeightText.ParseCell(word, separator: (byte)' ')
            : throw lines.Error($"An edge has two nodes and at most a weight, but found {ReadContext.Quote(line)}.");
    }

    private void ReadNodeWeight(ref Words words)
    {
        if (Words.TryParse(words.Next(), out long number) && number <= _nodeCount)
        {
            _nodeWeights[(int)number] = WeightText.Parse(words.Next());
        }
        else
        {
            lines.Warn("An 'n' line that names no node was ignored.");
        }
    }

    private double[]? NodeWeights(int firstNumber)
    {
        int stranger = firstNumber == 0 ? _nodeCount : 0;
        if (_nodeWeights[stranger] != 1)
        {
            lines.Context.Warn($"The weight of node {stranger} was ignored, as the nodes count from {firstNumber}.");
        }

        return _nodeWeights.ToArray(firstNumber + _nodeCount)?[firstNumber..];
    }

    private void ReadAllowedColors(ref Words words)
    {
        int node = NextNode(ref words);
        if (!_allowed.TryAdd(node, []))
        {
            lines.Warn("A node has a second 'f' line, whose colours were added to the first's.");
        }

        do
        {
            long color = words.NextNumber("a colour");
            _allowed[node].Add(color <= int.MaxValue ? (int)color : throw lines.Error($"Colour {color} is too large."));
        }
        while (words.Any);
    }

    private int NextNode(ref Words words) => Node(words.NextNumber("a node"), lines.Number);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Node(long number, long line)
    {
        if (number == 0 || number >= _nodeCount)
        {
            CheckOuterNode(number, line);
        }

        return (int)number - 1;
    }

    private void CheckOuterNode(long number, long line)
    {
        if (number > _nodeCount || _nodeCount == 0)
        {
            throw lines.Context.Error($"There is no node {number}: the 'p' line states {_nodeCount} nodes.", line);
        }

        (number == 0 ? ref _lineOfZero : ref _lineOfLast) ??= line;
        if (_lineOfZero is not null && _lineOfLast is not null)
        {
            throw lines.Context.Error(
                $"Node 0 (line {_lineOfZero}) and node {_nodeCount} (line {_lineOfLast}) cannot both be among "
                + $"{_nodeCount} nodes.",
                line);
        }
    }

    private int CountFromZero()
    {
        lines.Context.Warn("There is a node 0, so the nodes were taken to count from 0 and not from 1.", _lineOfZero);
        foreach (var chunk in _edges.Chunks)
        {
            foreach (ref var edge in chunk.Span)
            {
                edge = (edge.First + 1, edge.Second + 1);
            }
        }

        return 1;
    }
}
