namespace GraphColoring.Evolutionary;

/// <summary>
/// Counts an amount for each placement by its node and its colour, block or room: lists and preferences.
/// </summary>
/// <param name="term">The user's term.</param>
/// <param name="slots">The slots that it has any amount for.</param>
/// <param name="amountOf">Takes a slot and a value.</param>
internal sealed class NodeTableTerm(Term term, int[] slots, Func<int, int, double> amountOf) : NumberedTerm(
    term.Kind, term.Cost)
{
    public override bool StaysBroken => true;

    public override Reads Reads => term.By.Reads();

    public override RowIndex Rows => field ??= new(slots.Length, row => [slots[row]]);

    /// <summary>For each slot, the only colours that have no amount; null if the term does not list those.</summary>
    private Func<int, int[]>? ListOf { get; init; }

    public static NodeTableTerm Allowed(BoundRows rows)
    {
        var layout = rows.Ground.Slots;
        Dictionary<int, int[]> lists = [];
        foreach (var row in rows.Term.Rows)
        {
            _ = lists.TryAdd(rows.NumberOf(row.Nodes[0]), [.. rows.ValuesOf(row).Distinct().Order()])
                ? 0
                : throw new ArgumentException($"'{row.Nodes[0]}' has two lists.");
        }

        return new(
            rows.Term,
            [.. lists.Keys.SelectMany(layout.Of)],
            (slot, value) => Listed(slot).BinarySearch(value) < 0 ? 1 : 0)
        {
            ListOf = rows.Term.By == By.Color ? Listed : null,
        };

        int[] Listed(int slot) => lists[layout.NodeOf(slot)];
    }

    public static NodeTableTerm Preferences(BoundRows rows)
    {
        const int Everyone = -1;
        var layout = rows.Ground.Slots;
        Dictionary<(int Node, int Value), double> amounts = [];
        foreach (var row in rows.Term.Rows)
        {
            var key = (row.Nodes is [var node] ? rows.NumberOf(node) : Everyone, rows.ValuesOf(row)[0]);
            amounts[key] = double.IsFinite(row.Weight) && (row.Weight > 0 || rows.Term.Cost is not null)
                ? amounts.GetValueOrDefault(key) + row.Weight
                : throw new ArgumentException(
                    $"The amount for '{row.Values[0]}' is {CostBreakdown.Show(row.Weight)}, but it must be finite, and "
                    + "above 0 in a rule.");
        }

        int[] nodes = [.. amounts.Keys.Select(key => key.Node).Distinct()];
        return new(
            rows.Term,
            [.. nodes.Contains(Everyone) ? Enumerable.Range(0, layout.Count) : nodes.SelectMany(layout.Of)],
            (slot, value) =>
                amounts.GetValueOrDefault((layout.NodeOf(slot), value)) + amounts.GetValueOrDefault((Everyone, value)));
    }

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int row in answer.RowsInView(Rows))
        {
            int slot = slots[row];
            tally.Add(answer.ValueOf(term.By, slot) is { } value ? amountOf(slot, value) : 0, slot);
        }
    }

    public override string Describe(Placements answer, int[] nodes) =>
        $"{NodeMarks.Of(nodes)} may not have {answer.Show(term.By, nodes[0])}.";

    public override void Compile(ShapeBuilder shapes)
    {
        var ground = shapes.Ground;
        if (term.By == By.Room)
        {
            shapes.AddRoomCosts(slots, PriceOf);
        }
        else if (Cost is not null)
        {
            shapes.AddNodeCosts(
                slots, (slot, color) => color < 0 ? 0 : PriceOf(slot, ground.ValueOf(term.By, color, 0)));
        }
        else if (ListOf is not null || ground.Palette is not null)
        {
            Array.ForEach(slots, slot => shapes.Restrict(slot, ListOf?.Invoke(slot)
                ?? Array.FindAll(
                    ground.Palette!.Numbers, color => amountOf(slot, ground.ValueOf(term.By, color, 0)) == 0)));
        }
        else
        {
            // Without a palette, the colours that are left are too many to list.
            int[] named = [.. term.Rows.Select(row => row.Values[0].Number).Distinct()];
            Array.ForEach(slots, slot => shapes.Add(
                new SetFunction([slot], (colors, _) => amountOf(slot, colors[0]), Rate)
                {
                    Promise = 0,
                    Reach = 0,
                    NamedColors = named,
                }));
        }
    }

    private double PriceOf(int slot, int value) => amountOf(slot, value) is not 0 and var amount ? amount * Rate : 0;
}
