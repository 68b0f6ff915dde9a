namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads rows of a name and the colours that it may take. Rows of one name add up.</summary>
internal static class ColorLists
{
    public static Dictionary<string, List<int>> Read(string path, Problem problem, InputFiles files)
    {
        Dictionary<string, List<int>> lists = [];
        var rows = files.Table(path, problem, SideColumn.Node, SideColumn.Colors);
        foreach (var row in rows)
        {
            if (row.Colors(firstColumn: 1).ToArray() is [_, ..] colors)
            {
                string node = row.Node(0, problem);
                lists.TryAdd(node, []);
                lists[node].AddRange(colors);
            }
            else
            {
                files.Warn(path, $"Line {row.Line}: '{row[0]}' has no colours listed, so it may take any.");
            }
        }

        if (!problem.ColorNames().HasNames && MayBeTicks(rows))
        {
            files.Doubt(path, "Its 0s and 1s were read as colours. If they are ticks, list each node's colours.");
        }

        return lists.Count > 0
            ? lists
            : throw new BadInputException($"{InputFiles.NameOf(path)}: No row has a name and a colour.");
    }

    /// <summary>Whether there are only 0 and 1, and a row has one twice, as no list would.</summary>
    private static bool MayBeTicks(IReadOnlyList<SideRow> rows) =>
        rows.All(row => row.Colors(firstColumn: 1).All(color => color <= 1))
        && rows.Any(row => row.Colors(firstColumn: 1).CountBy(color => color).Any(uses => uses.Value > 1));
}
