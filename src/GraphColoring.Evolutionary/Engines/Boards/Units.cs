namespace GraphColoring.Evolutionary;

/// <summary>
/// The slots that move as one, and the colours that they may have together. A rule that ties two colours exactly, such
/// as "the same" or "238 apart", would otherwise forbid every move of either slot.
/// </summary>
internal sealed class Units
{
    // Ties that leave more choices than this for each colour are too loose to list, and stay ordinary rules.
    private const int MostOptionsPerColor = 4;
    private const int MostSlots = 1000;

    private readonly ShapeModel _model;
    private readonly int[] _colors;
    private readonly int[] _numbers;
    private readonly ILookup<int, PairRow> _ties;

    /// <param name="model">The problem.</param>
    /// <param name="colors">The search's colours, rising, as the model has them.</param>
    public Units(ShapeModel model, int[] colors)
    {
        (_model, _colors) = (model, colors);
        _numbers = Array.ConvertAll(colors, model.NumberOf);
        _ties = model.General.OfType<PairShape>().SelectMany(shape => shape.Rows)
            .Where(row => row is { IsRule: true, IsExact: true } && !model.MayDrop(row.First) && !model.MayDrop(
                row.Second))
            .SelectMany(row => new[] { (Slot: row.First, row), (Slot: row.Second, row) })
            .ToLookup(end => end.Slot, end => end.row);
        int[] any = [.. Enumerable.Range(0, colors.Length)];
        Of = new Unit[model.NodeCount];
        for (int slot = 0; slot < Of.Length; slot++)
        {
            int[] slots = Of[slot] is null ? TiedTo(slot) : [];
            var unit = slots.Length is > 1 and <= MostSlots && OptionsOf(slots) is [_, ..] options
                ? new Unit(slots, options)
                : null;
            foreach (int member in slots)
            {
                int[] allowed = unit is not null || (model.Lists[member] is null && model.Capacities is null)
                    ? any
                    : Array.FindAll(any, color => model.Allows(member, colors[color]));
                Of[member] = unit ?? new([member], model.MayDrop(member) ? [.. allowed, colors.Length] : allowed);
            }
        }

        All = [.. Of.Where((unit, slot) => unit.Slots[0] == slot)];
    }

    /// <summary>Each slot's unit.</summary>
    public Unit[] Of { get; }

    public Unit[] All { get; }

    /// <summary>The slots that ties lead to from one, each after a slot that it is tied to.</summary>
    private int[] TiedTo(int slot)
    {
        List<int> slots = [slot];
        HashSet<int>? seen = _ties.Contains(slot) ? [slot] : null;
        for (int next = 0; seen is not null && next < slots.Count; next++)
        {
            slots.AddRange([.. _ties[slots[next]].Select(row => row.First + row.Second - slots[next]).Where(seen.Add)]);
        }

        return [.. slots];
    }

    /// <summary>Each way to colour some tied slots, end to end; none if there is none or there are too many.</summary>
    private int[] OptionsOf(int[] slots)
    {
        var placeOf = slots.Index().ToDictionary(slot => slot.Item, slot => slot.Index);
        List<int[]> options = [[]];
        foreach (var (place, slot) in slots.Index())
        {
            var ties = _ties[slot].Select(row => (Row: row, Place: placeOf[row.First + row.Second - slot]))
                .Where(tie => tie.Place < place).ToArray();
            int[] rivals = [.. _model.Graph.Neighbors(slot).ToArray()
                .Where(other => placeOf.GetValueOrDefault(other, place) < place && _model.Separation(
                    _model.Graph.ArcOf(slot, other)) > 0)
                .Select(other => placeOf[other])];
            options = [..
                from option in options
                from color in place == 0
                    ? Enumerable.Range(0, _colors.Length)
                    : Around(option[ties[0].Place], ties[0].Row.Min)
                where _model.Allows(slot, _colors[color])
                    && ties.All(tie => Keeps(tie.Row, slot, color, option[tie.Place]))
                && rivals.All(rival => option[rival] != color)
                select (int[])[.. option, color]];
            if (options.Count > MostOptionsPerColor * _colors.Length)
            {
                return [];
            }
        }

        return [.. options.SelectMany(option => option)];
    }

    private IEnumerable<int> Around(int color, int distance) =>
        new[] { _numbers[color] - distance, _numbers[color] + distance }
        .Distinct().Select(number => _numbers.BinarySearch(number)).Where(index => index >= 0);

    private bool Keeps(PairRow tie, int slot, int color, int other) =>
        (tie.First == slot ? tie.AmountOf(_numbers[color], _numbers[other]) : tie.AmountOf(
            _numbers[other], _numbers[color])) == 0;
}

/// <summary>Some slots that move as one.</summary>
/// <param name="Slots">The slots.</param>
/// <param name="Colors">The options end to end, each with a colour for every slot.</param>
internal sealed record Unit(int[] Slots, int[] Colors)
{
    public int OptionCount { get; } = Colors.Length / Slots.Length;

    public ReadOnlySpan<int> Option(int index) => Colors.AsSpan(index * Slots.Length, Slots.Length);

    /// <summary>The option with these colours; negative if there is none.</summary>
    public int IndexOf(int[] colors) => colors is [var only]
        ? Colors.BinarySearch(only)
        : Enumerable.Range(0, OptionCount).FirstOrDefault(index => Option(index).SequenceEqual(colors), -1);
}
