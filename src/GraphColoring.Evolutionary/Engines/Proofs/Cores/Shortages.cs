namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds slots that need more seats, rooms or places than the colours that they may still have offer.
/// </summary>
internal sealed class Shortages(Choices choices, Domains domains, Effort effort)
{
    private readonly int[][] _values = [.. Enumerable.Range(0, choices.Model.NodeCount).Select(domains.ValuesOf)];
    private readonly int _roomCount = Math.Max(1, choices.RoomCapacities.Length);

    private readonly AloneShape[] _alone = [.. choices.Rules.OfType<AloneShape>()];

    private ShapeModel Model => choices.Model;

    private double[] OneEach => [.. Enumerable.Repeat(1.0, choices.Drop * _roomCount)];

    /// <summary>The slots, and a clause that says what they lack; null if none were found.</summary>
    public (int[] Slots, string Why)? Find() =>
        OfSeats(isOfRooms: false) ?? OfSeats(isOfRooms: true) ?? OfOwnRooms() ?? OfLeftOverRooms() ?? OfCounts();

    private (int[], string)? OfSeats(bool isOfRooms)
    {
        var seats = choices.Rules.OfType<SeatsShape>().ToLookup(shape => shape.IsOfRooms);
        if (!seats.Contains(isOfRooms))
        {
            return null;
        }

        // A colour holds no more than its open rooms do, whichever of them a slot may have.
        double[] ofColors = Array.ConvertAll(choices.Numbers, number =>
        {
            double inRooms = choices.RoomCapacities.Where((_, room) => Model.Ground.IsOpen(room, number)).Sum();
            return seats[false].Select(shape => Math.Max(0, shape.CapacityOf(number, 0)))
                .Append(Model.Ground.HasRooms ? inRooms : double.PositiveInfinity).Min();
        });
        return Short(
            choices.Needed,
            slot => Model.NodeWeights[slot],
            isOfRooms ? CellsOf : slot => _values[slot],
            isOfRooms ? [.. choices.Numbers.SelectMany(_ => choices.RoomCapacities)] : ofColors,
            (need, room) => $"These nodes weigh {need} together, but the {(isOfRooms ? "rooms" : "colours")} that they "
                + $"may have hold {room}");
    }

    /// <summary>
    /// No two slots share a room if each must be alone, or fills more than half of any that it may have.
    /// </summary>
    private (int[], string)? OfOwnRooms() => Short(
        Array.FindAll(choices.Needed, slot => IsAlone(slot) || (choices.Rooms[slot] is [.., var largest]
            && SetRow.Outside(2 * Model.NodeWeights[slot], 0, choices.RoomCapacities[largest]) > 0)),
        _ => 1,
        CellsOf,
        OneEach,
        (need, room) => $"These nodes need {need} places to themselves, but may have only {room}");

    /// <summary>The slots that need not be alone could all share one room, but not with one that must be.</summary>
    private (int[], string)? OfLeftOverRooms() => Short(
        _alone is [] ? [] : choices.Needed,
        slot => IsAlone(slot) ? 1 : 1.0 / Model.NodeCount,
        CellsOf,
        OneEach,
        (_, _) => "Those of these nodes that must be alone leave no place for the others");

    private bool IsAlone(int slot) => _alone.Any(shape => shape.IsCounted[slot]);

    private (int[], string)? OfCounts()
    {
        foreach (var shape in choices.Rules.OfType<SetShape>())
        {
            if (shape.Form is not CountForm { By: not By.Room } form)
            {
                continue;
            }

            // A value that is in several windows counts in the first. One that is in none goes to bin 0, without a
            // limit.
            int[] values = choices.ValuesBy(form.By);
            int[] binOf = Array.ConvertAll(values, value => form.Windows is { } windows
                ? 1 + Array.FindIndex(windows, window => window.Contains(value))
                : 1 + Array.IndexOf(values, value));
            var limited = shape.Rows.Where(row => double.IsFinite(row.Max)).TakeWhile(_ => !effort.IsStopped);
            if (limited.Select(row => OfCount(form, row, binOf)).FirstOrDefault(lack => lack is not null) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private (int[], string)? OfCount(CountForm form, SetRow row, int[] binOf) => Short(
        Array.FindAll(row.Slots, slot => !Model.MayDrop(slot)),
        slot => form.IsWeighted ? Model.NodeWeights[slot] : 1,
        slot => [.. _values[slot].Select(value => binOf[value]).Distinct()],
        [double.PositiveInfinity, .. Enumerable.Repeat(Math.Max(0, row.Max), binOf.Append(0).Max())],
        (need, room) => $"These nodes count {need} together, but a rule leaves room for only {room}");

    private int[] CellsOf(int slot)
    {
        if (!Model.Ground.HasRooms)
        {
            return _values[slot];
        }

        List<int> cells = [];
        foreach (int value in _values[slot])
        {
            foreach (int room in choices.Rooms[slot])
            {
                if (Model.Ground.IsOpen(room, choices.Numbers[value]))
                {
                    cells.Add((value * _roomCount) + room);
                }
            }
        }

        return [.. cells];
    }

    private (int[], string)? Short(
        int[] slots,
        Func<int, double> amountOf,
        Func<int, int[]> binsOf,
        double[] capacities,
        Func<string, string, string> why)
    {
        const int WorkPerBin = 5;
        int[][] bins = [.. slots.Select(binsOf)];
        effort.Count(WorkPerBin * (capacities.Length + bins.Sum(own => (long)own.Length)));
        return new HallSet([.. slots.Select(amountOf)], bins, capacities).Find(effort) is var (items, need, room)
            ? (Array.ConvertAll(items, item => slots[item]), why(CostBreakdown.Show(need), CostBreakdown.Show(room)))
            : null;
    }
}
