namespace GraphColoring.Evolutionary;

/// <summary>GWT, of GeoDa and PySAL: the header of <see cref="Gal"/>, then lines of <c>ID ID WEIGHT</c>.</summary>
internal static class Gwt
{
    public static ParsedGraph Read(Stream text, ReadContext context)
    {
        var lines = new LineReader(text, context);
        int stated = Gal.ReadHeader(lines);
        long headerLine = lines.Number;
        var names = new NodeNames(lines);
        var edges = new EdgeBuffer(context);
        while (lines.TryReadContent(commentMark: 0, out var line))
        {
            var words = new Words(line, lines);
            var first = words.Next();
            var second = words.Next();
            if (!WeightText.TryParse(words.Next(), out double weight) || words.Any)
            {
                throw lines.Error($"Expected two regions and a weight, but found {ReadContext.Quote(line)}.");
            }

            edges.Add(names.Add(first), names.Add(second), weight, lines.Number);
        }

        // An island is in no line, so only its number can name it.
        names.AddUpTo(stated);
        var nameOf = names.Close(edges);
        if (names.Count != stated)
        {
            context.Doubt($"The header states {stated} regions, but the lines name {names.Count}.", headerLine);
        }

        return new ParsedGraph(GraphFormat.Gwt, edges.Build(names.Count), nameOf);
    }
}
