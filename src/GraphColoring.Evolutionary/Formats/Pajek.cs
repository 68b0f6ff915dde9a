using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Pajek: <c>*Vertices NODES</c> with a line <c>NUMBER "label"</c> for any of them, then sections of edges. These are
/// <c>*Edges</c> or <c>*Arcs</c> with a pair in each line, <c>*Edgeslist</c> or <c>*Arcslist</c>, and <c>*Matrix</c>.
/// </summary>
internal sealed partial class Pajek(LineReader lines)
{
    private readonly EdgeBuffer _edges = new(lines.Context);
    private readonly NodeLabels _labels = new(lines.Context);
    private string _section = "";
    private int? _nodeCount;

    // A two-mode network's matrix has a row for each node of the first mode, and a column for each of the second.
    private int _firstModeCount;
    private long _matrixEntries;

    private int NodeCount => _nodeCount ?? throw lines.Error("Pajek begins with '*Vertices NODES'.");

    private int MatrixRows => _firstModeCount > 0 ? _firstModeCount : NodeCount;

    private int MatrixColumns => NodeCount - _firstModeCount;

    public static ParsedGraph Read(Stream text, ReadContext context) => new Pajek(new LineReader(text, context)).Read();

    /// <summary>A weight is optional, and words about how the edge is drawn may stand in its place.</summary>
    private static double NextWeight(ref Words words) =>
        WeightText.TryParse(words.Next(), out double weight) ? weight : 1;

    private ParsedGraph Read()
    {
        while (lines.TryReadContent((byte)'%', out var line))
        {
            if (line[0] != '*')
            {
                ReadLine(line);
            }
            else if (!TryBeginSection(line))
            {
                lines.Warn("Only the file's first network was read; what follows it was ignored.");
                break;
            }
        }

        CheckMatrix();
        var names = _labels.Names(NodeCount, node => (node + 1).ToString(CultureInfo.InvariantCulture));
        return new ParsedGraph(GraphFormat.Pajek, _edges.Build(NodeCount), names) { Listing = _edges };
    }

    /// <summary>Returns false where a project's next network, partition or vector begins.</summary>
    private bool TryBeginSection(ReadOnlySpan<byte> line)
    {
        CheckMatrix();
        var words = new Words(line[1..], lines);
        _section = Encoding.ASCII.GetString(words.Next()).ToLowerInvariant();
        _matrixEntries = 0;
        switch (_section)
        {
            case "vertices" when _nodeCount is null:
                _nodeCount = lines.Context.CheckNodes(words.NextNumber("the node count"), lines.Number);
                _firstModeCount = Words.TryParse(words.Next(), out long count) && count < NodeCount ? (int)count : 0;
                return true;
            case "edges" or "edgeslist" or "arcs" or "arcslist" or "matrix":
                return true;
            case "network" or "vertices" or "partition" or "vector" or "permutation" or "cluster" or "hierarchy":
                return _nodeCount is null;
            case var _ when _nodeCount is null:
                SkipTitle();
                return true;
            default:
                throw lines.Error($"{ReadContext.Quote(line)} is no section of Pajek.");
        }
    }

    private void ReadLine(ReadOnlySpan<byte> line)
    {
        // In a network of several relations, a line may begin with its own, as in "2: 4 5".
        var words = new Words(line, lines);
        words = words.Next().EndsWith(":"u8) ? words : new Words(line, lines);
        switch (_section)
        {
            case "vertices":
                _labels.Set(NextNode(ref words), Label(line));
                break;
            case "edges" or "arcs":
                _edges.Add(NextNode(ref words), NextNode(ref words), NextWeight(ref words), lines.Number);
                break;
            case "edgeslist" or "arcslist":
                for (int node = NextInList(ref words); words.Any;)
                {
                    _edges.Add(node, NextInList(ref words), lines.Number);
                }

                break;
            case "matrix":
                while (words.Any)
                {
                    ReadMatrixEntry(words.Next());
                }

                break;
            case var _ when line[0] != '#':
                SkipTitle();
                break;
        }
    }

    private void SkipTitle() => lines.Warn("Text before '*Vertices' was ignored.");

    private string Label(ReadOnlySpan<byte> line)
    {
        // NetworkX escapes a quote with a backslash, and igraph writes an entity.
        string label = LabelOfVertex().Match(TextDecoding.DecodeName(line, lines)).Groups["label"].Value;
        return WebUtility.HtmlDecode(Escape().Replace(label, "$1"));
    }

    /// <summary>In a list, a minus sign marks a negative tie, which is an edge like any other.</summary>
    private int NextInList(ref Words words)
    {
        var word = words.Next();
        var number = new Words(word is [(byte)'-', _, ..] ? word[1..] : word, lines);
        return NextNode(ref number);
    }

    private int NextNode(ref Words words) =>
        words.NextNumber("a node") is var number && number >= 1 && number <= NodeCount
            ? (int)number - 1
            : throw lines.Error($"There is no node {number}: Pajek's nodes count from 1 to {NodeCount}.");

    private void ReadMatrixEntry(ReadOnlySpan<byte> word)
    {
        if (!WeightText.TryParse(word, out double weight) || _matrixEntries == (long)MatrixRows * MatrixColumns)
        {
            throw lines.Error($"{ReadContext.Quote(word)} is no entry of a {MatrixRows} x {MatrixColumns} matrix.");
        }

        var (row, column) = Math.DivRem(_matrixEntries++, MatrixColumns);
        if (weight != 0)
        {
            _edges.Add((int)row, _firstModeCount + (int)column, weight, lines.Number);
        }
    }

    private void CheckMatrix()
    {
        if (_section == "matrix" && _matrixEntries < (long)MatrixRows * MatrixColumns)
        {
            throw lines.Error($"The {MatrixRows} x {MatrixColumns} matrix is cut short.");
        }
    }

    [GeneratedRegex("""^\S+\s+("(?<label>(?>[^"\\]|\\.)*)"|"(?<label>[^"]*)"|(?<label>\S+))""")]
    private static partial Regex LabelOfVertex();

    [GeneratedRegex("""\\(["\\])""")]
    private static partial Regex Escape();
}
