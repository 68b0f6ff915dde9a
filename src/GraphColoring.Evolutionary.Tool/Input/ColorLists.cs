namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads rows of a name and the colours that it may take. Rows of one name add up.</summary>
internal static class ColorLists
{
    public static Dictionary<string, List<int>> Read(string path, InputFiles files)
    {
        Dictionary<string, List<int>> lists = [];
        foreach (var row in files.Table(path))
        {
            if (row.Colors(firstColumn: 1).ToArray() is [_, ..] colors)
            {
                lists.TryAdd(row[0], []);
                lists[row[0]].AddRange(colors);
            }
            else
            {
                files.Warn(path, $"Line {row.Line}: '{row[0]}' has no colours listed, so it may take any.");
            }
        }

        return lists.Count > 0
            ? lists
            : throw new BadInputException($"{InputFiles.NameOf(path)}: No row has a name and a colour.");
    }
}
