namespace GraphColoring.Evolutionary;

/// <summary>
/// R-INLA's graph: the number of regions, then for each its number, how many neighbours it has, and their numbers.
/// Regions count from 0 or from 1. Each usually has one line, but a line end is a blank like any other.
/// </summary>
internal sealed class Inla(LineReader lines)
{
    private const byte CommentMark = (byte)'#';

    private readonly NodeNames _names = new(lines);
    private readonly EdgeBuffer _edges = new(lines.Context);
    private readonly HashSet<int> _regions = [];
    private int _stated;
    private int _region;

    // How many neighbours of the region are still to come; null before its count is read.
    private long? _awaited = 0;

    public static ParsedGraph Read(Stream text, ReadContext context) => new Inla(new LineReader(text, context)).Read();

    /// <summary>Tells INLA from other rows of numbers: each line's second number counts those after it.</summary>
    public static bool Recognizes(InputStream text) =>
        ReadContext.Probe(() => new Inla(text.PeekLines()).IsConsistent(text.HeadIsAll));

    private bool IsConsistent(bool isWholeFile)
    {
        ReadHeader();
        for (int count = 1; TryReadLine(); count++)
        {
            if (_awaited != 0 || _regions.Count != count)
            {
                return false;
            }
        }

        // Where only the start is seen, lines of three numbers could all be weighted edges to node 1.
        return _edges.Listed > 0 && (isWholeFile
            ? _regions.Count == _stated && _edges.Listed == 2 * Build().Graph.EdgeCount
            : _edges.Listed > _regions.Count);
    }

    private ParsedGraph Read()
    {
        ReadHeader();
        long headerLine = lines.Number;
        while (TryReadLine())
        {
        }

        if (_awaited != 0)
        {
            throw lines.Error($"The file ends within the neighbours of region {_region}. It seems cut short.");
        }

        lines.Context.CheckCount(_stated, _regions.Count, "regions", headerLine);
        var parsed = Build();
        if (parsed.Graph.NodeCount > _stated)
        {
            throw lines.Context.Error($"Regions 0 and {_stated} cannot both be among {_stated} regions.", headerLine);
        }

        if (_edges.Count < 2L * parsed.Graph.EdgeCount)
        {
            lines.Context.Doubt("Some regions are not listed in return by their neighbours. Those edges were kept.");
        }

        return parsed;
    }

    private ParsedGraph Build()
    {
        var nameOf = _names.Close(_edges);
        return new ParsedGraph(GraphFormat.Inla, _edges.Build(_names.Count), nameOf);
    }

    private void ReadHeader()
    {
        lines.TryReadContent(CommentMark, out var line);
        var words = new Words(line, lines);
        _stated = lines.Context.CheckNodes(words.NextNumber("the number of regions"), lines.Number);
        if (words.Any)
        {
            throw lines.Error($"Expected only the number of regions, but found {ReadContext.Quote(line)}.");
        }
    }

    private bool TryReadLine()
    {
        if (!lines.TryReadContent(CommentMark, out var line))
        {
            return false;
        }

        for (var words = new Words(line, lines); words.Any;)
        {
            if (_awaited is null)
            {
                _awaited = words.NextNumber("the number of neighbours");
            }
            else if (_awaited > 0)
            {
                _edges.Add(_region, _names.Add(NextRegion(ref words)), lines.Number);
                _awaited--;
            }
            else
            {
                BeginRegion(NextRegion(ref words));
            }
        }

        return true;
    }

    private void BeginRegion(int region)
    {
        if (!_regions.Add(region))
        {
            throw lines.Error($"Region {region} has a second list, or a number of neighbours before it is wrong.");
        }

        (_region, _awaited) = (_names.Add(region), null);
    }

    private int NextRegion(ref Words words) =>
        words.NextNumber("a region") is var number && number <= _stated && number < NumberSet.Bound
            ? (int)number
            : throw lines.Error($"There is no region {number}: the first line states {_stated} regions.");
}
