namespace GraphColoring.Evolutionary;

/// <summary>
/// What every class may hold, in a problem that has nothing else but edges and the cost of each class's heaviest slot.
/// </summary>
/// <param name="Load">The most that its weights may sum to.</param>
/// <param name="Size">The most slots.</param>
internal sealed record ClassLimits(double Load, int Size)
{
    public static ClassLimits None { get; } = new(double.PositiveInfinity, int.MaxValue);

    /// <summary>Null if the problem is not of that kind.</summary>
    public static ClassLimits? Of(ShapeModel model)
    {
        var others = model.General.Where(shape => shape is not HeaviestShape).ToArray();
        if (!model.HasOnly(Shape.Capacities | Shape.Cells | Shape.Counters)
            || others.Length == model.General.Length
            || !others.All(shape => LimitsEachClass(shape, model.NodeCount))
            || CommonCapacity(model) is not { } capacity)
        {
            return null;
        }

        var limits = others.Cast<SetShape>().SelectMany(sets => sets.Rows, (sets, row) => (sets.Form, row.Max))
            .ToLookup(limit => ((CountForm)limit.Form).IsWeighted, limit => limit.Max);
        return new(
            limits[true].Select(WithAllowance).Append(capacity).Min(),
            (int)limits[false].Select(WithAllowance).Append(int.MaxValue).Min());
    }

    private static bool LimitsEachClass(GeneralShape shape, int slotCount) =>
        shape is SetShape { Form: CountForm { By: By.Color, Windows: null } } sets
        && sets.Rows.All(row => row is { IsRule: true, Min: <= 0 } && row.Slots.Length == slotCount);

    /// <summary>The largest number that <see cref="SetRow.Outside(double)"/> lets pass, but for rounding.</summary>
    private static double WithAllowance(double most) =>
        Math.Min(most * (1 + SetRow.RoundingAllowance), Math.BitDecrement(most + 1));

    /// <summary>Null if the colours' capacities differ.</summary>
    private static double? CommonCapacity(ShapeModel model) =>
        model.NamedColors is [] ? model.CapacityOf(0)
        : model.PaletteSize is { } size
            && Enumerable.Range(0, size).Select(model.CapacityOf).Distinct().ToArray() is [var only] ? only
        : null;
}
