using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// How the properties that <see cref="ColoringProblem{TNode}"/> had in release 1.1 are stored: whole in a cluster, and
/// as settings in a checkpoint. Both forms are fixed for good. A user's functions travel as tables of their values.
/// </summary>
internal static class OptimizeLayout
{
    /// <summary>Without a cost, the cap on colours is only a limit, and may change between stages.</summary>
    public static IEnumerable<(string, string)> SettingsOf(NumberedProblem problem)
    {
        var model = problem.Model;
        var seats = model.Capacities;
        double[] capacities = seats is null
            ? []
            : [seats.Common ?? -1, .. seats.NamedColors, .. seats.NamedColors.Select(color => seats.Of(color)!.Value)];
        (string, string)[] costs =
        [
            RunIdentity.Setting("MaxColors", model.PaletteSize),
            RunIdentity.Digest("costs of spread", Fingerprint.Of(Find<EdgeTerm>(problem)?.Amounts)),
            RunIdentity.Digest("pair costs", Fingerprint.Of(Find<PairCostsTerm>(problem)?.Table)),
            RunIdentity.Digest("preferences", Fingerprint.Of(Find<PreferencesTerm>(problem)?.Table)),
            RunIdentity.Setting("ClashCost", Find<ClashesTerm>(problem)?.Cost),
            RunIdentity.Setting("DropCost", Find<DropsTerm>(problem)?.Cost),
            RunIdentity.Setting("MoveCost", Find<MovesTerm>(problem)?.Cost),
            RunIdentity.Setting("UnevenLoadCost", Find<UnevenLoadTerm>(problem)?.Cost ?? 0),
        ];
        return
        [
            RunIdentity.Setting("Separations", model.Separations is not null),
            RunIdentity.Setting("Equitable", model.IsEquitable),
            RunIdentity.Setting("the objective", model.Objective),
            .. model.HasCosts ? costs : [],
            RunIdentity.Digest("capacities", seats is null ? null : Fingerprint.Of(capacities)),
            RunIdentity.Digest("fixed nodes", Fingerprint.Of(MemoryMarshal.AsBytes(problem.IsFixed.AsSpan()))),
            RunIdentity.Digest(
                "colours for some nodes", model.Lists.Aggregate(0UL, (hash, list) => Fingerprint.Of(list, hash))),
            RunIdentity.Digest(
                "colours to move from", Find<MovesTerm>(problem) is null ? null : Fingerprint.Of(model.WarmStart)),

            // These come last, as the settings above decide whether weights count.
            RunIdentity.Digest("node weights", Fingerprint.Of(model.NodeWeights)),
            RunIdentity.Digest("edge weights", Fingerprint.Of(model.ArcWeights)),
        ];
    }

    public static void Write(BinaryWriter writer, NumberedProblem problem)
    {
        var model = problem.Model;
        WriteReals(writer, Weights.UnlessAllOne(model.NodeWeights));
        WriteReals(writer, model.ArcWeights);
        writer.Write(model.MaxColors ?? -1);
        writer.Write(model.IsEquitable);
        writer.Write(model.Separations is not null);
        WriteNodeRules(writer, model, problem.IsFixed);
        WriteReal(writer, model.Capacities?.Common);
        writer.WriteOptional(model.Capacities, capacities => capacities.WriteOwn(writer));
        writer.WriteOptional(model.HasCosts ? problem : null, _ =>
        {
            writer.WriteList(Find<EdgeTerm>(problem)?.Amounts ?? [], writer.Write);
            WriteReals(writer, Find<PairCostsTerm>(problem)?.Table);
            WriteReals(writer, Find<PreferencesTerm>(problem)?.Table);
            WriteReal(writer, Find<ClashesTerm>(problem)?.Cost);
            WriteReal(writer, Find<DropsTerm>(problem)?.Cost);
            WriteReal(writer, Find<MovesTerm>(problem)?.Cost);
            writer.Write(Find<UnevenLoadTerm>(problem)?.Cost ?? 0);
        });
    }

    /// <summary>Reads the problem, and gives the graph its weights.</summary>
    public static ColoringProblem<int> Read(BinaryReader reader, ref Graph graph)
    {
        graph = ReadReals(reader, graph.NodeCount) is { } ofNodes ? graph.WithNodeWeights(ofNodes) : graph;
        if (ReadReals(reader, graph.Arcs.Length) is { } ofArcs)
        {
            var unweighted = graph;
            graph = graph.WithEdgeWeights((first, second) => ofArcs[unweighted.ArcOf(first, second)]);
        }

        var problem = new ColoringProblem<int>
        {
            MaxColors = reader.ReadInt32() is >= 0 and var most ? most : null,
            Equitable = reader.ReadBoolean(),
            Separations = reader.ReadBoolean(),
            FixedColors = ReadColors(reader),
            AllowedColors = reader.ReadList(() => (Node: reader.Read7BitEncodedInt(), List: reader.ReadNumbers()))
                .ToDictionary(entry => entry.Node, IReadOnlyList<int> (entry) => entry.List),
            WarmStart = reader.ReadBoolean() ? ReadColors(reader) : null,
            Capacity = ReadReal(reader),
            ColorCapacities = reader.ReadBoolean()
                ? reader.ReadList(() => (reader.ReadInt32(), reader.ReadDouble())).ToDictionary()
                : null,
        };
        return reader.ReadBoolean() ? WithCosts(problem, reader, graph.NodeCount) : problem;
    }

    /// <summary>The term that a property is short for, if that is set.</summary>
    private static T? Find<T>(NumberedProblem problem) => problem.Terms.OfType<T>().LastOrDefault();

    private static void WriteNodeRules(BinaryWriter writer, ShapeModel model, bool[] isFixed)
    {
        var nodes = Enumerable.Range(0, model.NodeCount);
        WriteColors(writer, nodes.Where(node => isFixed[node]), node => model.Lists[node]![0]);
        writer.WriteList([.. nodes.Where(node => model.Lists[node] is not null && !isFixed[node])], node =>
        {
            writer.Write7BitEncodedInt(node);

            // A node that can only be dropped had a list of colours that do not exist.
            writer.WriteNumbers(model.Lists[node] is [] ? [model.MaxColors ?? 0] : model.Lists[node]);
        });
        writer.WriteOptional(
            model.WarmStart, start => WriteColors(writer, nodes.Where(node => start[node] >= 0), node => start[node]));
    }

    private static ColoringProblem<int> WithCosts(ColoringProblem<int> problem, BinaryReader reader, int nodeCount)
    {
        long colors = problem.MaxColors ?? 0;
        return problem with
        {
            Spread = reader.ReadList(reader.ReadDouble),
            PairCost = AsFunction(ReadReals(reader, colors * colors)),
            PreferenceCost = AsFunction(ReadReals(reader, nodeCount * colors)),
            ClashCost = ReadReal(reader),
            DropCost = ReadReal(reader),
            MoveCost = ReadReal(reader),
            UnevenLoadCost = reader.ReadDouble() is not 0 and var rate ? rate : null,
        };

        Func<int, int, double>? AsFunction(double[]? table) =>
            table is null ? null : (row, color) => table[(row * colors) + color];
    }

    private static void WriteColors(BinaryWriter writer, IEnumerable<int> nodes, Func<int, int> colorOf) =>
        writer.WriteList([.. nodes], node =>
        {
            writer.Write7BitEncodedInt(node);
            writer.Write7BitEncodedInt(colorOf(node));
        });

    private static Dictionary<int, int> ReadColors(BinaryReader reader) =>
        reader.ReadList(() => (reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt())).ToDictionary();

    private static void WriteReal(BinaryWriter writer, double? number) =>
        WriteReals(writer, number is { } value ? [value] : null);

    private static double? ReadReal(BinaryReader reader) => ReadReals(reader, 1)?[0];

    private static void WriteReals(BinaryWriter writer, double[]? numbers) =>
        writer.WriteOptional(numbers, all => writer.WriteList(all, writer.Write));

    private static double[]? ReadReals(BinaryReader reader, long count) =>
        !reader.ReadBoolean() ? null
        : reader.ReadList(reader.ReadDouble) is var numbers && numbers.Length == count ? numbers
        : throw new InvalidDataException("A table of costs or weights does not fit the problem.");
}
