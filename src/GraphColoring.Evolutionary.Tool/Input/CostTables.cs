namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads the tables of costs. What a table does not list costs nothing.</summary>
internal sealed class CostTables(Problem problem, int colorCount, InputFiles files)
{
    private readonly ColorNames _names = problem.ColorNames();

    /// <summary>Reads rows of two colours, in either order, and their cost.</summary>
    public Func<int, int, double> PairCosts(string path)
    {
        Dictionary<(int Low, int High), double> costs = [];
        foreach (var row in files.Table(path, problem, SideColumn.Color, SideColumn.Color, SideColumn.Cost))
        {
            int low = Math.Min(row.Color(0), row.Color(1));
            int high = Math.Max(row.Color(0), row.Color(1));
            string pair = $"{_names.Show(low)} and {_names.Show(high)}";
            double cost = row.Cost(2, $"cost of colours {pair}", mayBeReward: false);
            row.AddTo(costs, (low, high), cost, $"Colours {pair} have two costs");
        }

        WarnIfUnused(path, costs.Keys.Max(pair => pair.High));
        return (low, high) => costs.GetValueOrDefault((low, high));
    }

    /// <summary>Reads rows of a node, a colour and their cost.</summary>
    public Func<string, int, double> Preferences(string path)
    {
        Dictionary<(string Node, int Color), double> costs = [];
        foreach (var row in files.Table(path, problem, SideColumn.Node, SideColumn.Color, SideColumn.Cost))
        {
            string node = row.Node(0, problem);
            int color = row.Color(1);
            double cost = row.Cost(2, $"cost of colour {_names.Show(color)} for '{node}'", mayBeReward: true);
            row.AddTo(costs, (node, color), cost, $"'{node}' has two costs for colour {_names.Show(color)}");
        }

        WarnIfUnused(path, costs.Keys.Max(choice => choice.Color));
        return (node, color) => costs.GetValueOrDefault((node, color));
    }

    // This is no error, as one table may serve several values of --colors. But it may count colours from 1 by mistake.
    private void WarnIfUnused(string path, int highestColor)
    {
        if (highestColor >= colorCount)
        {
            string source = problem.Stated.Palette is null ? "with --colors" : "in the palette";
            files.Warn(path, $"It names colour {highestColor}, but {source} they are 0 to {colorCount - 1}.");
        }
    }
}
