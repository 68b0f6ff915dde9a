using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>Reads the formats that are rows of cells: edges, groups, lists, intervals and matrices.</summary>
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
        var arbiter = new Arbiter(sample, hint, context);
        CheckForData(sample, format ?? hint, advice, context);
        if (sample.Data.Count > 0)
        {
            context.Options.Inspector?.Invoke(sample.Columns, advice, arbiter.Choices);
        }
        bool isOpen = format is null && context.Options.Columns is null;
        var reading = isOpen && stated is null ? arbiter.Decide(advice) : null;
        if (isOpen && StatedSize.IsBipartite(text))
        {
            context.Doubt(
                $"The comment 'bip' says that each column numbers nodes of its own, but one number was read as one "
                + $"node. For groups and their members, set {ReadOption.Format.To(GraphFormat.Memberships)}.");
        }

        var layout = reading?.Layout ?? GivenLayout.Of(format, sample, context);
        var rows = new RowReader(new LineReader(text, context), sample.Separator);
        SkipToData(rows, sample, layout, context);
        var parsed = layout.Format switch
        {
            _ when layout.Shape is { } shape => new MatrixTable(rows, shape).Read(layout.Format),
            GraphFormat.EdgeList => new EdgeList(rows, sample, layout, advice).Read(stated),
            GraphFormat.AdjacencyList => AdjacencyList.Read(rows, layout),
            GraphFormat.Intervals => new IntervalTable(rows, layout).Read(),
            _ => new GroupTable(rows, sample, layout).Read(),
        };
        var check = new ResultCheck(sample, layout, parsed, advice, context);
        check.QuestionContent();
        if (reading?.Support >= Support.Sure)
        {
            check.QuestionReading(arbiter.Choices.Append(new() { Format = GraphFormat.Memberships }).Distinct());
        }

        return parsed;
    }

    /// <summary>Warns if a row has more than the cells that are read. The fast path counts no such rows.</summary>
    public static void WarnOfFurtherCells(RowReader rows, (int First, int Second) columns, int? weightColumn = null)
    {
        if (rows.HasFurtherCells(columns, weightColumn))
        {
            rows.Lines.Context.WarnOnce(FurtherCells, rows.Line);
        }
    }

    private static void CheckForData(TableSample sample, GraphFormat? format, Advice advice, ReadContext context)
    {
        if (sample.Data.Count > 0 || (!sample.IsWhole && context.Options.Format is not null))
        {
            return;
        }

        throw !sample.IsWhole ? advice.Refuse(
                "The format cannot be told, as the first MiB holds no data.",
                line: null,
                new Choice { Format = format ?? GraphFormat.EdgeList },
                new Choice { Format = GraphFormat.Groups })
            : sample.Rows is []
                ? context.Error("The file has no rows of data. A name that begins with # or % needs quotes around it.")
            : advice.Refuse("The file has no rows of data.", line: null, new Choice { HasHeader = false });
    }

    private static void SkipToData(RowReader rows, TableSample sample, Layout layout, ReadContext context)
    {
        // With so few rows of data, a row that was taken for a title or a header may well be data too.
        Action<Message, long?> tell = sample.Data.Count < RowsForPattern ? context.Doubt : context.Warn;
        foreach (var title in layout.Shape is null ? sample.Titles : [])
        {
            rows.Read();
            tell($"{title} was taken for a title, and ignored.", title.Line);
        }

        // These readers take the names along the top themselves.
        if (layout.Shape is not null || layout.Second == Layout.Header)
        {
            return;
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

        rows.FillsDown = layout.First.HasOneName && layout.Second.HasOneName && sample.Columns.FillsDown;
    }
}
