namespace GraphColoring.Evolutionary;

/// <summary>
/// A problem without its costs, in which the rules of pairs and sets cost 1 for each unit instead. So an answer that
/// costs 0 keeps all rules. Edges, lists, rooms and exact ties stay rules, as the annealing's moves keep them.
/// </summary>
internal static class Relaxation
{
    /// <summary>Whether a problem has a rule to relax, and colours that are the places of a palette.</summary>
    public static bool Suits(ShapeModel model) =>
        model.Ground.Palette is { } palette && (model.HasCosts || palette.IsCounting)
        && !(model.MaxColors < palette.Numbers.Length)
        && model.HasOnly(CostAnnealing.Handles) && model.General.Any(shape => Relaxed(shape) is not null);

    /// <summary>The rules that stay.</summary>
    public static ShapeModel FirmPartOf(ShapeModel model) => model with
    {
        PaletteSize = model.Ground.Palette!.Numbers.Length,
        NodeCosts = null,
        PairCosts = null,
        ClashCost = Free(model.ClashCost),
        DropCosts = model.DropCosts?.Select(Free).ToArray(),
        LoadVarianceCost = 0,
        General = [.. model.General.Select(Firm).OfType<GeneralShape>()],
        Prices = null,
        Recounter = null,
    };

    /// <summary>The rules that stay, and the others as costs.</summary>
    public static ShapeModel Of(ShapeModel model)
    {
        var firm = FirmPartOf(model);
        return firm with { General = [.. firm.General, .. model.General.Select(Relaxed).OfType<GeneralShape>()] };
    }

    private static double Free(double price) => double.IsFinite(price) ? 0 : price;

    private static GeneralShape? Firm(GeneralShape shape) => shape switch
    {
        PairShape pairs => pairs.Where(row => row is { IsRule: true, IsExact: true }),
        RoomShape rooms => rooms with { Prices = [.. rooms.Prices.Select(prices => Array.ConvertAll(prices, Free))] },
        CellShape { Rate: double.PositiveInfinity } => shape,
        _ => null,
    };

    private static GeneralShape? Relaxed(GeneralShape shape) => shape switch
    {
        PairShape pairs when pairs.Where(row => row is { IsRule: true, IsExact: false }) is { } rules =>
            rules with { Rows = Array.ConvertAll(rules.Rows, row => row with { Rate = 1 }) },
        SetShape sets when sets.Where(row => row.IsRule) is { } rules =>
            rules with { Rows = Array.ConvertAll(rules.Rows, row => row with { Weight = 1 }) },
        SetFunction { Rate: double.PositiveInfinity } function => function with { Rate = 1 },
        _ => null,
    };
}
