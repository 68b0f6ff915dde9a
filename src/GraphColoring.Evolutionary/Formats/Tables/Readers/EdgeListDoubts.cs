namespace GraphColoring.Evolutionary;

/// <summary>Checks a table that was read as edges for signs of a wrong reading that need all its rows.</summary>
internal sealed class EdgeListDoubts(TableSample sample, Graph graph, Advice advice, ReadContext context)
{
    /// <summary>A first row whose names are in no other row may be a header.</summary>
    public void QuestionFirstRow((int First, int Second) edge)
    {
        var row = sample.Data[0];
        bool areWords = row.Cells.Take(2).All(cell => cell.Length > 1 && !cell.Any(char.IsAsciiDigit));
        bool areColumnNumbers = sample.Separator == ',' && CellValues.CountsUp(row.Cells, from: 0);
        if (graph.EdgeCount <= 1 || !IsLone(edge) || !(areWords || areColumnNumbers))
        {
            return;
        }

        string doubt = $"{row} may be an edge, or a header, as its names are in no other row.";
        if (areWords && graph.EdgeCount > 4 && graph.Edges.Count(IsLone) == 1)
        {
            throw advice.Refuse(doubt, row.Line, new Choice { HasHeader = true }, new Choice { HasHeader = false });
        }

        context.Doubt($"{doubt} It was read as an edge; {ReadOption.HasHeader} settles it.", row.Line);
    }

    /// <summary>Students and exams that are read as edges need just two colours, so say if it may be so.</summary>
    public void QuestionColumns(EdgeBuffer edges)
    {
        bool areKnownEnds = Headings.FindEnds(sample.Headings) is not null || context.Options.Format is not null
            || context.Options.RepeatedEdges != RepeatedEdges.Merge;
        if (!areKnownEnds && CountFirstEndsIfApart(edges) is > 1 and var firsts
            && (firsts < edges.Listed || graph.NodeCount - firsts < edges.Listed))
        {
            context.Doubt(
                $"The two columns share no name, and were read as edges. If they are groups and members, such as "
                + $"students and exams, set {ReadOption.Format.To(GraphFormat.Memberships)}.");
        }
    }

    private bool IsLone((int First, int Second) edge) =>
        graph.Degree(edge.First) == 1 && graph.Degree(edge.Second) == 1;

    /// <summary>The number of nodes in the first column, or 0 as soon as one is found in both.</summary>
    private int CountFirstEndsIfApart(EdgeBuffer edges)
    {
        bool[] isFirst = new bool[graph.NodeCount];
        bool[] isSecond = new bool[graph.NodeCount];
        foreach (var chunk in edges.Chunks)
        {
            foreach (var (first, second) in chunk.Span)
            {
                if (isSecond[first] || isFirst[second])
                {
                    return 0;
                }

                isFirst[first] = true;
                isSecond[second] = true;
            }
        }

        return isFirst.AsSpan().Count(true);
    }
}
