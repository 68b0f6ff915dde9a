using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>Reads the formats that are rows of names: edge lists, groups and memberships.</summary>
internal static class Table
{
    /// <summary>Reads a table as <paramref name="format"/>, or as its rows suggest if that is null.</summary>
    public static ParsedGraph Read(InputStream text, GraphFormat? format, ReadContext context)
    {
        var sample = new TableSample(text, context, isRagged: format == GraphFormat.Groups);
        if (sample.Data.Count == 0 && (text.HeadIsAll || format is null))
        {
            throw context.Error(text.HeadIsAll
                ? "The file has no rows of data. If its header is one, set GraphReadOptions.HasHeader to false."
                : "The format cannot be told, as the first 64 KiB hold no data. Set GraphReadOptions.Format.");
        }

        var stated = StatedSize.Find(text, sample);
        format ??= stated is null ? new TableKind(sample, context).Detect() : GraphFormat.EdgeList;
        var rows = new RowReader(new LineReader(text, context), sample.Separator);
        SkipToData(rows, sample, context);
        return format switch
        {
            GraphFormat.Groups => ReadGroups(rows, MemberColumns(sample, context)),
            GraphFormat.Memberships => ReadMemberships(rows, Columns(sample, Headings.FindMembership, context)),
            _ => new EdgeList(rows, sample, Columns(sample, Headings.FindEnds, context)).Read(stated),
        };
    }

    /// <summary>Warns if a row has more than the cells that are read. The fast path counts no such rows.</summary>
    public static void WarnOfFurtherCells(RowReader rows, (int First, int Second) columns, int? weightColumn = null)
    {
        if (rows.HasFurtherCells(columns, weightColumn))
        {
            rows.Lines.Context.WarnOnce(
                "Cells other than the two names and a weight were ignored here and below. "
                + "GraphReadOptions.Columns and GraphReadOptions.Format set another reading.",
                rows.Line);
        }
    }

    public static string NoSuchColumn(string column) =>
        $"GraphReadOptions.Columns names {ReadContext.Quote(column)}, but the table has no such column.";

    private static void SkipToData(RowReader rows, TableSample sample, ReadContext context)
    {
        foreach (var title in sample.Titles)
        {
            rows.Read();
            context.Warn($"{title} was taken for a title, and ignored.", title.Line);
        }

        if (sample.Header is not { } header || !rows.Read())
        {
            return;
        }

        if (header.HasHeadings)
        {
            rows.SkipCopies();
        }

        if (context.Options.HasHeader is null && !Headings.AreBeyondDoubt(header.Cells))
        {
            context.Warn(
                $"{header} was taken for a header. If it is data, set GraphReadOptions.HasHeader to false.",
                header.Line);
        }
    }

    private static (int, int) Columns(TableSample sample, Func<string[], (int, int)?> byHeadings, ReadContext context)
    {
        if (context.Options.Columns is var (first, second))
        {
            return (Find(first), Find(second));
        }

        return byHeadings(sample.Header?.Cells ?? []) ?? (sample.FirstColumn, sample.FirstColumn + 1);

        int Find(string column) => sample.Header?.IndexOf(column) is >= 0 and int index ? index
            : int.TryParse(column, CultureInfo.InvariantCulture, out int number) && number >= 1
                && sample.Data.Exists(row => row.Cells.Length >= number) ? number - 1
            : throw context.Error(NoSuchColumn(column), (sample.Header ?? sample.Data.FirstOrDefault())?.Line);
    }

    /// <summary>A header may set a group's members apart from its own name and from other cells.</summary>
    private static (int First, int Last) MemberColumns(TableSample sample, ReadContext context)
    {
        string[] header = sample.Header?.Cells ?? [];
        bool isLabeled = header is [var label, _, ..] && Headings.IsGroup(label);
        var (first, last) = Headings.FindSeries(header) ?? (isLabeled ? 1 : 0, int.MaxValue);
        if (first > 0 || last < header.Length - 1)
        {
            string end = last < header.Length - 1 ? $"to {ReadContext.Quote(header[last])}" : "on";
            context.Warn(
                $"Only the columns from {ReadContext.Quote(header[first])} {end} were read as members.",
                sample.Header!.Line);
        }

        return (first, last < header.Length - 1 ? last : int.MaxValue);
    }

    private static ParsedGraph ReadGroups(RowReader rows, (int First, int Last) columns)
    {
        var names = new NodeNames(rows.Lines);
        var groups = new GroupBuffer(rows.Lines.Context);
        for (int group = 0; rows.Read(); group++)
        {
            for (int column = columns.First; column < rows.Count && column <= columns.Last; column++)
            {
                if (!rows[column].IsEmpty)
                {
                    groups.Add(group, names.Add(rows[column]), rows.Line);
                }
            }
        }

        return Build(GraphFormat.Groups, groups, names, rows.Lines.Context);
    }

    private static ParsedGraph ReadMemberships(RowReader rows, (int Group, int Member) columns)
    {
        var names = new NodeNames(rows.Lines);
        var groups = new GroupBuffer(rows.Lines.Context);
        var groupNames = new NodeIndex<string>(StringComparer.Ordinal);
        while (rows.Read())
        {
            WarnOfFurtherCells(rows, columns);
            if (rows[columns.Member].IsEmpty)
            {
                rows.Lines.Warn("A row with no member was ignored.");
                continue;
            }

            int member = names.Add(rows[columns.Member]);
            string group = TextDecoding.DecodeName(rows[columns.Group], rows.Lines).Trim();
            if (group == "")
            {
                rows.Lines.Warn("A member with no group was read as a node with no conflict from this row.");
            }
            else
            {
                CellValues.QuestionName(group, rows.Lines);
                groups.Add(groupNames.Add(Spelling.Of(group)), member, rows.Line);
            }
        }

        return Build(GraphFormat.Memberships, groups, names, rows.Lines.Context);
    }

    private static ParsedGraph Build(GraphFormat format, GroupBuffer groups, NodeNames names, ReadContext context)
    {
        var nameOf = names.Close();
        names.Renumber(groups.Members);
        var graph = groups.Build(names.Count);
        if (graph.EdgeCount == 0)
        {
            context.Warn("No group has two members, so nothing conflicts. Each member needs a cell of its own.");
        }

        return new ParsedGraph(format, graph, nameOf);
    }
}
