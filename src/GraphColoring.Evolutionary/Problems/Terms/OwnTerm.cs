namespace GraphColoring.Evolutionary;

/// <summary>A user's function for one of a term's sets, given the colours and rooms of that set's slots.</summary>
/// <param name="set">The index of the set.</param>
/// <param name="members">For each slot, its node's place in the set.</param>
/// <param name="colors">Each slot's colour, or <see cref="Placements.Dropped"/>.</param>
/// <param name="rooms">Each slot's room, or -1.</param>
/// <param name="ground">The palette and the rooms.</param>
internal delegate double OwnCount(
    int set, int[] members, ReadOnlySpan<int> colors, ReadOnlySpan<int> rooms, Ground ground);

/// <summary>Counts a user's function of the placements of each set.</summary>
internal sealed class OwnTerm(BoundRows rows) : NumberedTerm("own", rows.Term.Cost)
{
    private readonly OwnCount _count = (OwnCount)rows.Term.Function!;
    private readonly SetRow[] _sets = rows.Sets();

    private readonly int[][] _members = [.. rows.Term.Rows.Select(row => row.Nodes
        .SelectMany((node, place) => Enumerable.Repeat(place, rows.Ground.Slots.DemandOf(rows.NumberOf(node))))
        .ToArray())];

    public override RowIndex Rows => field ??= RowIndex.Of(_sets);

    /// <summary>Hides the type of the user's nodes, so that a silo can run the function on numbered ones.</summary>
    public static OwnCount Adapt<TNode>(TNode[][] sets, Func<IReadOnlyList<Placement<TNode>>, double> count)
        where TNode : notnull => (set, members, colors, rooms, ground) =>
    {
        // The function may itself evaluate a problem, so the list is taken away while it is in use.
        var placements = Scratch<TNode>.List ?? [];
        Scratch<TNode>.List = null;
        placements.Clear();
        for (int slot = 0; slot < members.Length; slot++)
        {
            if (colors[slot] != Placements.Dropped)
            {
                int place = placements.Count;
                while (place > 0 && placements[place - 1].Color > colors[slot])
                {
                    place--;
                }

                placements.Insert(place, ground.PlacementOf(sets[set][members[slot]], colors[slot], rooms[slot]));
            }
        }

        double amount = count(placements);
        Scratch<TNode>.List = placements;
        return amount;
    };

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int index in answer.RowsInView(Rows))
        {
            var set = _sets[index];
            int[] colors = Array.ConvertAll(set.Slots, slot => answer.Colors[slot]);
            tally.Add(set.Weight * AmountOf(index, colors, Array.ConvertAll(set.Slots, answer.RoomOf)), set.Slots);
        }
    }

    public override string Describe(Placements answer, int[] nodes) => $"It is broken by {answer.Names(nodes)}.";

    public override void Compile(ShapeBuilder shapes)
    {
        foreach (var (index, set) in _sets.Index())
        {
            shapes.Add(new SetFunction(
                set.Slots, (colors, rooms) => AmountOf(index, colors, rooms), BoundRows.RateOf(Cost, set.Weight))
            {
                Promise = Cost is null ? 0 : rows.Term.Rows[index].Min,
            });
        }
    }

    private double AmountOf(int set, ReadOnlySpan<int> colors, ReadOnlySpan<int> rooms)
    {
        double amount = _count(set, _members[set], colors, rooms, rows.Ground);
        double least = Cost is null ? 0 : rows.Term.Rows[set].Min ?? double.MinValue;
        return amount >= least && double.IsFinite(amount) ? amount : throw new InvalidOperationException(
            $"The function of the term '{Name ?? Kind}' gives {CostBreakdown.Show(amount)}, but it must be finite"
            + (least > double.MinValue ? $" and at least {CostBreakdown.Show(least)}." : "."));
    }

    private static class Scratch<TNode>
        where TNode : notnull
    {
        [ThreadStatic]
        public static List<Placement<TNode>>? List;
    }
}
