namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads rows of a colour and its capacity.</summary>
internal static class CapacityTable
{
    public static Dictionary<int, double> Read(string path, Problem problem, InputFiles files)
    {
        Dictionary<int, double> capacities = [];
        foreach (var row in files.Table(path, problem, SideColumn.Color, SideColumn.Capacity))
        {
            int color = row.Color(0);
            double capacity = row.Amount(1, $"capacity of colour {color}");
            row.AddTo(capacities, color, capacity, $"Colour {color} has two capacities");
        }

        return capacities;
    }
}
