namespace GraphColoring.Evolutionary;

/// <summary>
/// How a problem with anything that release 1.1 lacked is stored: a version, and then its parts. A cluster gets all of
/// them. A checkpoint keeps a digest of each part that must not change between stages.
/// </summary>
internal static class ExtendedLayout
{
    private const byte Version = 2;

    private static readonly Part[] Parts =
    [
        new("colours in the palette", WritePalette, ReadPalette),
        new("rooms", WriteRooms, ReadRooms),
        new(
            "demands",
            (writer, stated) => writer.WriteTable(stated.Problem.Demands, writer.Write7BitEncodedInt),
            (reader, problem) => problem with { Demands = reader.ReadTable(reader.Read7BitEncodedInt) }),
        new(
            "aims (Seek)",
            (writer, stated) => writer.WriteNullable((int?)stated.Problem.Seek),
            (reader, problem) => problem with { Seek = (Seek?)reader.ReadNullableNumber() }),
        new("caps on the colours or the span", WriteCaps, ReadCaps, Binds: problem => problem.HasCapsAsRules),
        new(
            "colours to move from",
            WriteWarmStart,
            ReadWarmStart,
            Binds: problem => problem.Restated!.Value.Problem.MoveCost is not null),
        new("lists, capacities or costs", WriteProperties, ReadProperties),
        new("widths or alignments", WriteExtents, ReadExtents, Binds: problem => problem.Model.HasWidths, Since: 2),
    ];

    /// <summary>What a checkpoint must agree with.</summary>
    public static IEnumerable<(string, string)> SettingsOf(NumberedProblem problem)
    {
        var stated = problem.Restated!.Value;
        return
        [
            .. Parts.Where(part => part.Binds?.Invoke(problem) != false).Select(part => Digest(part.Name, part.Write)),
            Digest("weights", WriteWeights),
            Digest(RunIdentity.Terms, (writer, _) =>
            {
                WriteTerms(writer, stated);
                stated.Problem.Terms!.ToList().ForEach(term => term.Numbered?.Write(writer));
            }),
        ];

        (string, string) Digest(string name, Action<BinaryWriter, Restatement> write) =>
            RunIdentity.Digest(name, Fingerprint.Of(Checkpoint.Bytes(writer => write(writer, stated))));
    }

    public static void Write(BinaryWriter writer, Restatement stated)
    {
        // The lowest version that holds it.
        byte version = stated.Problem.Widths is null ? (byte)1 : Version;
        writer.Write(version);
        WriteWeights(writer, stated);
        Parts.Where(part => part.Since <= version).ToList().ForEach(part => part.Write(writer, stated));
        WriteTerms(writer, stated);
    }

    /// <summary>Reads the problem, and gives the graph its weights.</summary>
    /// <param name="reader">The bytes.</param>
    /// <param name="graph">The graph.</param>
    /// <param name="known">The terms whose functions the problem may use.</param>
    public static ColoringProblem<int> Read(BinaryReader reader, ref Graph graph, IEnumerable<Term> known)
    {
        byte version = reader.ReadByte();
        if (version is 0 or > Version)
        {
            throw new InvalidDataException(
                $"The problem has format version {version}, and this library reads {Version}: upgrade it.");
        }

        graph = ReadWeights(reader, graph);
        var problem = Parts.Where(part => part.Since <= version)
            .Aggregate(new ColoringProblem<int>(), (read, part) => part.Read(reader, read));
        return problem with { Terms = reader.ReadList(() => TermLayout.Read(reader, known)) };
    }

    private static void WriteTerms(BinaryWriter writer, Restatement stated) =>
        writer.WriteList(stated.Problem.Terms!, term => TermLayout.Write(writer, term));

    private static void WriteWeights(BinaryWriter writer, Restatement stated)
    {
        var graph = stated.Graph;
        double[]? ofEdges = graph.ArcWeights is { } ofArcs
            ? [.. graph.Edges.Select(edge => ofArcs[graph.ArcOf(edge.First, edge.Second)])]
            : null;
        writer.WriteNullable(Weights.UnlessAllOne(graph.NodeWeights), writer.Write);
        writer.WriteNullable(Weights.UnlessAllOne(ofEdges), writer.Write);
    }

    // As in a user's graph, a weight is checked only where the problem uses it.
    private static Graph ReadWeights(BinaryReader reader, Graph graph)
    {
        double[]? ofNodes = reader.ReadNullableList(reader.ReadDouble);
        double[]? ofEdges = reader.ReadNullableList(reader.ReadDouble);
        if ((ofNodes?.Length ?? graph.NodeCount, ofEdges?.Length ?? graph.EdgeCount)
            != (graph.NodeCount, graph.EdgeCount))
        {
            throw Misfit();
        }

        var weighed = graph.WithRawNodeWeights(ofNodes);
        return ofEdges is null ? weighed : weighed.WithRawArcWeights(() =>
            graph.WeighArcs(graph.Edges.Zip(ofEdges, (edge, weight) => (edge.First, edge.Second, weight))));
    }

    private static void WritePalette(BinaryWriter writer, Restatement stated) =>
        writer.WriteNullable(stated.Problem.Palette, color =>
        {
            writer.WriteNullable(color.Name);
            writer.WriteNullable(color.Block);
            writer.WriteNullable(color.Number);
            writer.WriteNullable(color.Capacity);
        });

    private static ColoringProblem<int> ReadPalette(BinaryReader reader, ColoringProblem<int> problem) => problem with
    {
        Palette = reader.ReadNullableList(() => new PaletteColor(
            reader.ReadNullableText(),
            reader.ReadNullableText(),
            reader.ReadNullableNumber(),
            reader.ReadNullableReal())),
    };

    private static void WriteRooms(BinaryWriter writer, Restatement stated) =>
        writer.WriteList(stated.Problem.Rooms ?? [], room =>
        {
            writer.Write(room.Name);
            writer.WriteNullable(room.Capacity);
            writer.WriteNullable(room.Colors, writer.WriteLabel);
        });

    private static ColoringProblem<int> ReadRooms(BinaryReader reader, ColoringProblem<int> problem) => problem with
    {
        Rooms = reader.ReadList(() =>
            new Room(reader.ReadString(), reader.ReadNullableReal(), reader.ReadNullableList(reader.ReadLabel))),
    };

    private static void WriteCaps(BinaryWriter writer, Restatement stated)
    {
        writer.WriteNullable(stated.Problem.MaxColors);
        writer.WriteNullable(stated.Problem.MaxSpan);
    }

    private static ColoringProblem<int> ReadCaps(BinaryReader reader, ColoringProblem<int> problem) =>
        problem with { MaxColors = reader.ReadNullableNumber(), MaxSpan = reader.ReadNullableNumber() };

    private static void WriteExtents(BinaryWriter writer, Restatement stated)
    {
        writer.WriteTable(stated.Problem.Widths, writer.Write7BitEncodedInt);
        writer.WriteTable(stated.Problem.Alignments, writer.Write7BitEncodedInt);
    }

    private static ColoringProblem<int> ReadExtents(BinaryReader reader, ColoringProblem<int> problem) => problem with
    {
        Widths = reader.ReadTable(reader.Read7BitEncodedInt),
        Alignments = reader.ReadTable(reader.Read7BitEncodedInt),
    };

    private static void WriteWarmStart(BinaryWriter writer, Restatement stated) =>
        writer.WriteNullable(stated.Problem.WarmPlacements, placement =>
        {
            writer.Write7BitEncodedInt(placement.Node);
            writer.Write7BitEncodedInt(placement.Color);
            writer.WriteNullable(placement.Room);
        });

    private static ColoringProblem<int> ReadWarmStart(BinaryReader reader, ColoringProblem<int> problem) => problem with
    {
        WarmPlacements = reader.ReadNullableList(() =>
            new Placement<int>(reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt(), reader.ReadNullableText())),
    };

    private static void WriteProperties(BinaryWriter writer, Restatement stated)
    {
        var problem = stated.Problem;
        writer.WriteTable(problem.FixedColors, writer.Write7BitEncodedInt);
        writer.WriteTable(problem.AllowedColors, list => writer.WriteNumbers([.. list.Distinct().Order()]));
        writer.WriteNullable(problem.Capacity);
        writer.WriteTable(problem.ColorCapacities, writer.Write);
        writer.Write(problem.Equitable);
        writer.Write(problem.Separations);
        writer.WriteNullable(problem.Spread, writer.Write);
        writer.WriteNullable(problem.ClashCost);
        writer.WriteNullable(problem.DropCost);
        writer.WriteNullable(problem.MoveCost);
        writer.WriteNullable(problem.UnevenLoadCost);
        writer.WriteNullable(stated.PairCosts, writer.Write);
        writer.WriteNullable(stated.Preferences, writer.Write);
    }

    private static ColoringProblem<int> ReadProperties(BinaryReader reader, ColoringProblem<int> problem)
    {
        var palette = problem.Palette is { } colors ? new NumberedPalette(colors) : null;
        long width = palette?.Numbers.Length ?? problem.MaxColors ?? 0;
        return problem with
        {
            FixedColors = reader.ReadTable(reader.Read7BitEncodedInt),
            AllowedColors = reader.ReadTable<IReadOnlyList<int>>(reader.ReadNumbers),
            Capacity = reader.ReadNullableReal(),
            ColorCapacities = reader.ReadTable(reader.ReadDouble),
            Equitable = reader.ReadBoolean(),
            Separations = reader.ReadBoolean(),
            Spread = reader.ReadNullableList(reader.ReadDouble),
            ClashCost = reader.ReadNullableReal(),
            DropCost = reader.ReadNullableReal(),
            MoveCost = reader.ReadNullableReal(),
            UnevenLoadCost = reader.ReadNullableReal(),
            PairCost = ReadFunction(rowOf: PlaceOf),
            PreferenceCost = ReadFunction(rowOf: node => node),
        };

        int PlaceOf(int color) => palette?.IndexOf(color) ?? color;

        Func<int, int, double>? ReadFunction(Func<int, int> rowOf) =>
            reader.ReadNullableList(reader.ReadDouble) is not { } table ? null : (first, color) =>
                (rowOf(first) * width) + PlaceOf(color) is var entry && entry < table.Length
                    ? table[entry]
                    : throw Misfit();
    }

    private static InvalidDataException Misfit() => new("A table of costs or weights does not fit the problem.");

    /// <summary>One part of the layout.</summary>
    /// <param name="Name">What a checkpoint calls it, after "it was written with other". It never changes.</param>
    /// <param name="Write">Writes it.</param>
    /// <param name="Read">Adds it to a problem that has the earlier parts.</param>
    /// <param name="Binds">Whether a checkpoint of a problem must agree with it; null if all must.</param>
    /// <param name="Since">The first version that has it.</param>
    private sealed record Part(
        string Name,
        Action<BinaryWriter, Restatement> Write,
        Func<BinaryReader, ColoringProblem<int>, ColoringProblem<int>> Read,
        Func<NumberedProblem, bool>? Binds = null,
        byte Since = 1);
}
