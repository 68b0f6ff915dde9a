namespace GraphColoring.Evolutionary;

/// <summary>Reads the formats that are rows of cells: edge lists, groups, memberships, lists and matrices.</summary>
internal static class Table
{
    // Built once, as every row may give it.
    private static readonly Message FurtherCells =
        $"Cells other than the two names and a weight were ignored here and below. "
        + $"{ReadOption.Columns} and {ReadOption.Format} set another reading.";

    /// <summary>Reads a table as the options say, or else as its content shows.</summary>
    /// <param name="text">The table.</param>
    /// <param name="hint">The format that the extension suggests, if it suggests one.</param>
    /// <param name="context">The reading of the file.</param>
    public static ParsedGraph Read(InputStream text, GraphFormat? hint, ReadContext context)
    {
        var format = context.Options.Format;
        var advice = new Advice(text, context);
        var sample = new TableSample(text, context, format ?? hint);
        var stated = StatedSize.Find(text, sample);
        bool isOpen = format is null && context.Options.Columns is null;
        if (FindMatrix(sample, isOpen && stated is null, hint, advice, context) is var (shape, matrixFormat))
        {
            return new MatrixTable(Open(text, sample, context), shape).Read(matrixFormat);
        }

        CheckForData(sample, format ?? hint, advice, context);
        if (isOpen)
        {
            Structure.Check(sample, context);
        }

        var layout = isOpen && stated is null
            ? new TableKind(sample, hint, advice, context).Detect()
            : GivenLayout.Of(format, sample, context);
        if (isOpen && StatedSize.IsBipartite(text))
        {
            context.Doubt(
                $"The comment 'bip' says that each column numbers nodes of its own, but one number was read as one "
                + $"node. For groups and their members, set {ReadOption.Format.To(GraphFormat.Memberships)}.");
        }

        var rows = Open(text, sample, context);
        SkipToData(rows, sample, layout, context);
        return layout.Format switch
        {
            GraphFormat.EdgeList => new EdgeList(rows, sample, layout, advice).Read(stated),
            GraphFormat.AdjacencyList => AdjacencyList.Read(rows, layout),
            _ => new GroupTable(rows, sample, layout).Read(),
        };
    }

    /// <summary>Warns if a row has more than the cells that are read. The fast path counts no such rows.</summary>
    public static void WarnOfFurtherCells(RowReader rows, (int First, int Second) columns, int? weightColumn = null)
    {
        if (rows.HasFurtherCells(columns, weightColumn))
        {
            rows.Lines.Context.WarnOnce(FurtherCells, rows.Line);
        }
    }

    private static RowReader Open(InputStream text, TableSample sample, ReadContext context) =>
        new(new LineReader(text, context), sample.Separator);

    private static (MatrixShape Shape, GraphFormat Format)? FindMatrix(
        TableSample sample, bool isOpen, GraphFormat? hint, Advice advice, ReadContext context)
    {
        if (context.Options.Format is (GraphFormat.AdjacencyMatrix or GraphFormat.MatrixRows) and var format)
        {
            return format == GraphFormat.AdjacencyMatrix
                ? (MatrixShape.FindSquare(sample) ?? throw context.Error("The table is no square of numbers."), format)
                : (MatrixShape.FindBits(sample) ?? throw context.Error("The table is no matrix of 0 and 1."), format);
        }

        if (!isOpen || (Headings.AreBeyondDoubt(sample.Headings) && Headings.FindEnds(sample.Headings) is not null))
        {
            return null;
        }

        // Three weighted edges may look like a matrix.
        if (MatrixShape.FindAdjacency(sample) is { } square && (square.Width > 3 || hint != GraphFormat.EdgeList))
        {
            return (square, GraphFormat.AdjacencyMatrix);
        }

        if (MatrixShape.FindBits(sample) is not { } bits || hint == GraphFormat.EdgeList)
        {
            return null;
        }

        var top = sample.Rows[bits.RowsAbove];
        return bits.Names is not null && Headings.GroupNoun(top[0]) is not null
            ? (bits, GraphFormat.MatrixRows)
            : throw advice.Refuse(
                "This is a matrix of 0 and 1, but nothing shows that its rows and columns are the same nodes.",
                top.Line,
                new Choice { Format = GraphFormat.AdjacencyMatrix },
                new Choice { Format = GraphFormat.MatrixRows });
    }

    private static void CheckForData(TableSample sample, GraphFormat? format, Advice advice, ReadContext context)
    {
        if (sample.Data.Count > 0 || (!sample.IsWhole && format is not null))
        {
            return;
        }

        if (!sample.IsWhole)
        {
            throw advice.Refuse(
                "The format cannot be told, as the first MiB holds no data.",
                line: null,
                new Choice { Format = GraphFormat.EdgeList },
                new Choice { Format = GraphFormat.Groups });
        }

        throw sample.Rows is []
            ? context.Error("The file has no rows of data. A name that begins with # or % needs quotes around it.")
            : advice.Refuse("The file has no rows of data.", line: null, new Choice { HasHeader = false });
    }

    private static void SkipToData(RowReader rows, TableSample sample, Layout layout, ReadContext context)
    {
        // With so few rows of data, a row that was taken for a title or a header may well be data too.
        Action<Message, long?> tell = sample.Data.Count < 3 ? context.Doubt : context.Warn;
        foreach (var title in sample.Titles)
        {
            rows.Read();
            tell($"{title} was taken for a title, and ignored.", title.Line);
        }

        if (sample.Header is { } header && rows.Read())
        {
            if (header.HasHeadings)
            {
                rows.SkipCopies();
            }

            if (context.Options.HasHeader is null && !Headings.AreBeyondDoubt(header.Cells))
            {
                tell(
                    $"{header} was taken for a header. If it is data, set {ReadOption.HasHeader.To(false)}.",
                    header.Line);
            }
        }

        foreach (var row in sample.Data.Take(layout.SkippedRows))
        {
            rows.Read();
            context.Warn($"{row} was taken for a {(CellValues.IsNumber(row[0]) ? "count" : "header")}.", row.Line);
        }

        rows.Lists = sample.Lists;
        rows.FillsDown = layout.Format != GraphFormat.Groups && layout.First.IsSingle && layout.Second.IsSingle
            && new ColumnEvidence(sample.Data, sample.FirstColumn).FillsDown;
    }
}
