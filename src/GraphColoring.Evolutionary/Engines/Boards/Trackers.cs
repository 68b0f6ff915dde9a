namespace GraphColoring.Evolutionary;

/// <summary>Gives each shape its tracker.</summary>
internal static class Trackers
{
    public static IEnumerable<Tracker> For(Board board, GeneralShape[] shapes)
    {
        var functions = shapes.OfType<SetFunction>().ToLookup(function => double.IsFinite(function.Least));
        var pairs = shapes.OfType<PairShape>().SelectMany(shape => shape.Rows).GroupBy(row => row.By);
        return
        [
            .. shapes.Where(shape => shape is not (SetFunction or PairShape))
            .Select(shape => For(board, shape, shapes)),
            .. pairs.Select(rows => new PairTracker(board, [.. rows])),
            .. functions.Select(some => new FunctionTracker(board, [.. some])),
        ];
    }

    /// <summary>All of a model's rules as general shapes, but for lists and clashes. Rooms keep their prices.</summary>
    public static IEnumerable<GeneralShape> RulesOf(ShapeModel model)
    {
        Func<int, int, double> isBanned = (first, second) =>
            model.PairBans![model.ColorOf(first)][model.ColorOf(second)] ? 1 : 0;
        const double Rule = double.PositiveInfinity;
        var edges = model is { Separations: null, PairBans: null } ? [] : model.Graph.Edges;
        PairRow[] rows =
        [
            .. edges.Select(edge => new PairRow(edge.First, edge.Second, Rule) { Min = model.Separation(
                model.Graph.ArcOf(edge.First, edge.Second)) })
                .Where(row => row.Min > 1),
            .. model.PairBans is null
                ? []
                : edges.Select(edge => new PairRow(edge.First, edge.Second, Rule) { Function = isBanned }),
        ];
        GeneralShape?[] restated =
        [
            new PairShape(rows),
            model.Capacities is { } capacities
                ? new SeatsShape((color, _) => capacities.Of(color) ?? -1, IsOfRooms: false, Rule)
                : null,
            model.IsEquitable ? new ClassFunction(Misfits, Rule) : null,
            .. model.General.Select(shape => shape switch
            {
                PairShape pairs => pairs.Where(row => row.IsRule),
                SetShape sets => sets.Where(row => row.IsRule),
                CellShape { Rate: < Rule } or SetFunction { Rate: < Rule } => null,
                _ => shape,
            }),
        ];
        return restated.OfType<GeneralShape>();
    }

    private static Tracker For(Board board, GeneralShape shape, GeneralShape[] all) => shape switch
    {
        SetShape { Form: CountForm form } sets => CountTracker.Of(board, form, sets.Rows),
        SetShape { Form: DistinctForm form } sets => new DistinctTracker(board, form.By, sets.Rows),
        SetShape { Form: PatternForm form } sets => new PatternTracker(board, form, sets.Rows),
        SeatsShape seats => new SeatsTracker(board, seats),
        AloneShape alone => new AloneTracker(board, alone),
        MixedShape mixed => new MixedTracker(board, mixed),
        HeaviestShape heaviest => new HeaviestTracker(board, heaviest),
        ClassFunction function => new ClassTracker(board, function),
        RoomShape rooms => new RoomTracker(
            board, rooms, areSeatsRules: all.Any(
                other => other is SeatsShape { IsOfRooms: true, Rate: double.PositiveInfinity })),
        _ => throw new NotSupportedException($"No tracker follows a {shape.GetType().Name}."),
    };

    // How many slots must move for equal sizes. The largest less the smallest would give a search no slope.
    private static double Misfits(int[] colors, int[] sizes, double[] loads)
    {
        int small = sizes.Sum() / Math.Max(1, sizes.Length - sizes.AsSpan().Count(0));
        int misfits = 0;
        foreach (int size in sizes)
        {
            misfits += size == 0 ? 0 : Math.Abs(size - Math.Clamp(size, small, small + 1));
        }

        return misfits;
    }
}
