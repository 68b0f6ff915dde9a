namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads rows of a colour and its capacity.</summary>
internal static class CapacityTable
{
    /// <summary>Where there is no palette, and the rows give names and no numbers, they are the palette.</summary>
    public static ColoringProblem<string> AddTo(Problem problem, string path, InputFiles files)
    {
        var rows = files.Table(path, problem, SideColumn.Color, SideColumn.Capacity);
        if (problem.Stated.Palette is null && rows.All(row => row[0] != "" && !CellValues.IsNumber(row[0])))
        {
            return problem.Stated with { Palette = PaletteTable.OfCapacities(rows) };
        }

        var names = problem.ColorNames();
        Dictionary<int, double> capacities = [];
        foreach (var row in rows)
        {
            int color = row.Color(0);
            double capacity = row.Amount(1, $"capacity of colour {names.Show(color)}");
            row.AddTo(capacities, color, capacity, $"Colour {names.Show(color)} has two capacities");
        }

        // Its own seats serve a period that the table leaves out.
        foreach (var (color, period) in (problem.Stated.Palette ?? []).Index())
        {
            if (!capacities.ContainsKey(color))
            {
                capacities[color] = period.Capacity ?? throw new BadInputException(
                    $"{InputFiles.NameOf(path)}: It gives no capacity for '{period.Name}', and nor does the palette.");
            }
        }

        return problem.Stated with { ColorCapacities = capacities };
    }
}
