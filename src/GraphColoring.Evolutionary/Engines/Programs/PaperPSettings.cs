namespace GraphColoring.Evolutionary;

/// <summary>A row of the paper's Table 2: the settings of Evolve_P for one class.</summary>
internal sealed record PaperPSettings(
    GraphClass Class,
    int SampleSize,
    double Crossover,
    double Mutation,
    double Inversion,
    double Elite,
    int Generations,
    int Population)
{
    public static IReadOnlyList<PaperPSettings> Table { get; } =
    [
        new(new(125, 0.02, 0.09), 40, 0.71, 0.01, 0.28, 0.02, 70, 200),
        new(new(125, 0.40, 0.99), 60, 0.71, 0.01, 0.28, 0.02, 300, 100),
        new(new(197, 0.10, 0.39), 60, 0.71, 0.01, 0.28, 0.01, 200, 100),
        new(new(250, 0.02, 0.09), 60, 0.71, 0.01, 0.28, 0.01, 350, 100),
        new(new(250, 0.40, 0.99), 60, 0.71, 0.01, 0.28, 0.02, 600, 100),
        new(new(300, 0.40, 0.99), 60, 0.71, 0.01, 0.28, 0.01, 700, 100),
        new(new(352, 0.10, 0.39), 60, 0.71, 0.01, 0.28, 0.01, 600, 100),
        new(new(450, 0.02, 0.09), 100, 0.71, 0.01, 0.28, 0.02, 900, 100),
        new(new(450, 0.10, 0.39), 100, 0.70, 0.01, 0.29, 0.02, 300, 100),
        new(new(500, 0.02, 0.09), 40, 0.70, 0.01, 0.29, 0.02, 400, 100),
        new(new(500, 0.40, 0.99), 40, 0.71, 0.01, 0.28, 0.02, 250, 200),
    ];

    public static PaperPSettings NearestTo(GraphClass wanted) => Table.MinBy(row =>
        Math.Abs(PortableMath.Log(Math.Max(1.0, wanted.NodeCount) / row.Class.NodeCount))
        + Math.Abs(MidDensity(wanted) - MidDensity(row.Class)))!;

    private static double MidDensity(GraphClass graphClass) => (graphClass.MinDensity + graphClass.MaxDensity) / 2;
}
