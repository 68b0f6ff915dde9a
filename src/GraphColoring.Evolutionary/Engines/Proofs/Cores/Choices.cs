namespace GraphColoring.Evolutionary;

/// <summary>
/// The colours and rooms that a proof of impossibility must rule out. A value is an index into the colours, or after
/// those <see cref="Drop"/>.
/// </summary>
internal sealed class Choices
{
    // The domains then take 4 MB, and the losses at most sixteen times that.
    private const long MostSlotsTimesColors = 4_000_000;

    private Choices(ShapeModel model, int[] colors)
    {
        (Model, Colors) = (model, colors);
        Numbers = Array.ConvertAll(colors, model.NumberOf);
        Needed = [.. Enumerable.Range(0, model.NodeCount).Where(slot => !model.MayDrop(slot))];
        Rules = [.. Trackers.RulesOf(model)];
        var prices = Rules.OfType<RoomShape>().FirstOrDefault()?.Prices;
        var seats = Rules.OfType<SeatsShape>().FirstOrDefault(shape => shape.IsOfRooms);
        RoomCapacities =
            [.. model.Ground.Rooms.Select((_, room) => seats?.CapacityOf(0, room) ?? double.PositiveInfinity)];
        int[] bySize = [.. Enumerable.Range(0, RoomCapacities.Length).OrderBy(room => RoomCapacities[room])];
        Rooms = [.. Enumerable.Range(0, model.NodeCount).Select(slot => Array.FindAll(bySize, room =>
            double.IsFinite(prices![slot][room])
            && SetRow.Outside(model.NodeWeights[slot], 0, RoomCapacities[room]) == 0))];
    }

    public ShapeModel Model { get; }

    /// <summary>The colours as the model has them, rising.</summary>
    public int[] Colors { get; }

    /// <summary>The same by the user's numbers.</summary>
    public int[] Numbers { get; }

    public int Drop => Colors.Length;

    /// <summary>The slots that may not be dropped.</summary>
    public int[] Needed { get; }

    /// <summary>See <see cref="Trackers.RulesOf"/>.</summary>
    public GeneralShape[] Rules { get; }

    /// <summary>Each room's capacity, which is infinite unless the seats are a rule.</summary>
    public double[] RoomCapacities { get; }

    /// <summary>The rooms that each slot could have alone, the smallest first.</summary>
    public int[][] Rooms { get; }

    /// <summary>Whether some colours are known to hold an answer if any do, and are few enough to try.</summary>
    public static bool Suit(ShapeModel model) =>
        !model.HasWidths && (double?)ColorsOf(model)?.Count * model.NodeCount <= MostSlotsTimesColors;

    public static Choices Of(ShapeModel model) => new(model, [.. ColorsOf(model)!.Value.Colors]);

    /// <summary>What each slot could have, were it alone.</summary>
    public Domains Domains() => new([.. Enumerable.Range(0, Model.NodeCount).Select(bool[] (slot) =>
    [
        .. Colors.Select((color, value) => double.IsFinite(Model.NodeCost(slot, color))
            && (!Model.Ground.HasRooms || Rooms[slot].Any(room => Model.Ground.IsOpen(room, Numbers[value])))),
        Model.MayDrop(slot),
    ])]);

    /// <summary>Each value's colour or block, as rules have it.</summary>
    public int[] ValuesBy(By by) => Array.ConvertAll(Numbers, number => Model.Ground.ValueOf(by, number, room: 0));

    private static (long Count, IEnumerable<int> Colors)? ColorsOf(ShapeModel model)
    {
        if (model.PaletteSize is null && model.HasOnlyNamedColors)
        {
            return (model.NamedColors.Length, model.NamedColors);
        }

        // Unnamed colours that no rule tells apart can be renamed to the lowest.
        if (model.PaletteSize is null && model.IsAnonymous(int.MaxValue))
        {
            int count = Math.Min(model.MaxColors ?? int.MaxValue, model.NodeCount);
            var spare = Enumerable.Range(0, int.MaxValue).Where(model.IsAnonymous).Take(count);
            return (model.NamedColors.Length + count, model.NamedColors.Concat(spare).Order());
        }

        // An answer that only keeps distances can be shifted to begin at 0.
        bool mayShift = model is { Objective: Objective.Span, NamedColors: [], GeneralReach: not null };
        return (model.PaletteSize ?? (mayShift ? model.MaxColors : null) ?? model.SpanForAnyAnswer) is { } span
            ? (span, Enumerable.Range(0, (int)Math.Min(span, int.MaxValue)))
            : null;
    }
}
