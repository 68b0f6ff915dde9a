namespace GraphColoring.Evolutionary;

/// <summary>
/// GAL, of GeoDa and PySAL: a header <c>REGIONS</c> or <c>0 REGIONS LAYER KEY</c>, whose flag may also be 1, then
/// for each region a line <c>ID COUNT</c> and a line of its neighbours.
/// </summary>
internal sealed class Gal(LineReader lines)
{
    private readonly NodeNames _names = new(lines);
    private readonly EdgeBuffer _edges = new(lines.Context);
    private readonly HashSet<int> _regions = [];

    public static ParsedGraph Read(Stream text, ReadContext context) => new Gal(new LineReader(text, context)).Read();

    /// <summary>Tells GAL from other rows of numbers: each count is the length of the line after it.</summary>
    public static bool Recognizes(InputStream text) =>
        ReadContext.Probe(() => new Gal(text.PeekLines()).IsConsistent(text.HeadIsAll));

    /// <summary>Reads the header that GAL and GWT share, and returns the number of regions.</summary>
    public static int ReadHeader(LineReader lines)
    {
        lines.TryReadContent(commentMark: 0, out var line);
        var words = new Words(line, lines);
        long first = words.NextNumber("the number of regions");
        if (words.Any && first != 0 && !(first == 1 && NamesLayer(words)))
        {
            throw lines.Error($"Expected 'REGIONS' or '0 REGIONS LAYER KEY', but found {ReadContext.Quote(line)}.");
        }

        return lines.Context.CheckNodes(words.Any ? words.NextNumber("the number of regions") : first, lines.Number);
    }

    /// <summary>Only a name after the count tells a header whose flag is 1 from a row of data.</summary>
    private static bool NamesLayer(Words afterFlag)
    {
        afterFlag.Next();
        while (afterFlag.Any)
        {
            if (!WeightText.TryParse(afterFlag.Next(), out _))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsConsistent(bool isWholeFile)
    {
        // Where only the start of a file is seen, this many regions must fit. No edge list does that by chance.
        const int RegionsOfPart = 20;

        int stated = ReadHeader(lines);
        while ((isWholeFile || _regions.Count < RegionsOfPart) && TryReadRegion())
        {
        }

        return isWholeFile
            ? stated == _regions.Count && _names.Tally(0).Nodes == stated && _edges.Listed > 0
                && _edges.Listed == 2 * Build().Graph.EdgeCount
            : _regions.Count == RegionsOfPart && _edges.Listed != 2 * RegionsOfPart;
    }

    private ParsedGraph Read()
    {
        int stated = ReadHeader(lines);
        long headerLine = lines.Number;
        while (TryReadRegion())
        {
        }

        lines.Context.CheckCount(stated, _regions.Count, "regions", headerLine);
        var parsed = Build();
        _edges.WarnIfOneSided(parsed.Graph);
        if (parsed.Graph.NodeCount > _regions.Count)
        {
            lines.Context.Doubt("Some neighbours have no list of their own. They were added as regions.");
        }

        return parsed;
    }

    private ParsedGraph Build()
    {
        var nameOf = _names.Close(_edges);
        return new ParsedGraph(GraphFormat.Gal, _edges.Build(_names.Count), nameOf);
    }

    private bool TryReadRegion()
    {
        if (!lines.TryReadContent(commentMark: 0, out var line))
        {
            return false;
        }

        var words = new Words(line, lines);
        int region = _names.Add(words.Next());
        long stated = words.NextNumber("the number of neighbours");
        if (words.Any || !_regions.Add(region))
        {
            throw lines.Error(
                $"Expected a new region and its number of neighbours, but found {ReadContext.Quote(line)}.");
        }

        // A region with no neighbours has an empty line, which an editor may have removed.
        long found = 0;
        if (stated > 0 && lines.TryReadContent(commentMark: 0, out line))
        {
            for (words = new Words(line, lines); words.Any; found++)
            {
                _edges.Add(region, _names.Add(words.Next()), lines.Number);
            }
        }

        return found == stated ? true : throw lines.Error($"The region states {stated} neighbours, but has {found}.");
    }
}
