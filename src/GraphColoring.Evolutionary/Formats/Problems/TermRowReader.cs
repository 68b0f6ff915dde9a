using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>Reads the rows of one term, as <see cref="TermKinds"/> lays them out.</summary>
/// <param name="term">The term's kind, cost and <see cref="By"/>.</param>
/// <param name="item">The term in the file.</param>
/// <param name="names">What the file has declared.</param>
internal sealed class TermRowReader(Term term, JsonPlace item, ProblemNames names)
{
    private readonly string[] _properties = ProblemVocabulary.Kinds[term.Kind];

    /// <summary>A list of values that must differ.</summary>
    public Label[] Values(JsonPlace list)
    {
        HashSet<Label> seen = [];
        return [.. list.Items().Select(value =>
        {
            var label = EarlierOrPresent(value);
            return seen.Add(term.By == By.Color && label.Name is not null ? names.ColorNumber(value) : label)
                ? label
                : throw value.Error($"This {Ground.Noun(term.By)} is given twice.");
        })];
    }

    public IEnumerable<TermRow> Read() => term.Kind switch
    {
        "allowed" => item.Required("lists").Members().Select(list => new TermRow(names.KeyNode(list))
        {
            Values = [.. list.Items().Select(EarlierOrPresent)],
        }),
        "preferences" => item.Required("rows").Items().Select(Preference),
        "moves" => item.Required("from").Members().Select(from => new TermRow(names.KeyNode(from))
        {
            Values = from.Kind == JsonValueKind.Array ? Values(from) : [EarlierOrPresent(from)],
        }),
        "mixed" => item.Required("tags").Members().Select(tag => new TermRow(names.KeyNode(tag))
        {
            Values = [tag.Kind == JsonValueKind.Number ? new Label(tag.Whole()) : new Label(tag.Text())],
        }),
        "drops" or "alone" => item["nodes"] is { } nodes ? [Set(nodes)] : [],
        "pair-costs" => PairCosts(),
        "load" => [Ranged(new(), item)],
        _ when _properties.Contains("pairs") => Pairs(),
        _ when _properties.Contains("sets") => Sets(),
        _ => [],
    };

    private Label EarlierOrPresent(JsonPlace value) => term.MayNameLostColors && value.Kind == JsonValueKind.Number
        ? value.Whole(0, ShapeModel.HighestColor)
        : names.Value(value, term.By);

    private TermRow Preference(JsonPlace row)
    {
        var cells = row.Row(3, 3, "[node, value, amount]");
        return new(cells[0].Kind == JsonValueKind.Null ? [] : [names.Node(cells[0])])
        {
            Values = [names.Value(cells[1], term.By)],
            Weight = cells[2].Number() is var amount && (amount > 0 || term.Cost is not null)
                ? amount
                : throw cells[2].Error("In a rule, an amount must be above 0."),
        };
    }

    private IEnumerable<TermRow> PairCosts()
    {
        HashSet<(int, int)> seen = [];
        foreach (var row in item.Required("rows").Items())
        {
            var cells = row.Row(3, 3, "[color, color, amount]");
            var (first, second) = (names.ColorNumber(cells[0]), names.ColorNumber(cells[1]));
            yield return seen.Add((Math.Min(first, second), Math.Max(first, second)))
                ? new()
                {
                    Values = [names.Value(cells[0], By.Color), names.Value(cells[1], By.Color)],
                    Weight = cells[2].Amount(),
                }
                : throw row.Error("This pair of colours is given twice.");
        }
    }

    private IEnumerable<TermRow> Pairs()
    {
        var common = Ranged(new(), item);
        string[] known = RowProperties("first", "second");
        foreach (var row in item.Required("pairs").Items())
        {
            var ends = row.Kind == JsonValueKind.Object
                ? [row.Having(known).Required("first"), row.Required("second")]
                : row.Row(2, 2, "[first, second], or an object with 'first' and 'second'");
            var (first, second) = (names.Node(ends[0]), names.Node(ends[1]));
            yield return term.Kind == "before" && first == second
                ? throw row.Error($"{ReadContext.Quote(first)} cannot be before itself.")
                : Ranged(common with { Nodes = [first, second] }, row);
        }
    }

    private IEnumerable<TermRow> Sets()
    {
        var common = Ranged(new(), item);
        string[] known = RowProperties("nodes");
        var rows = (item["sets"], item["groups"]) switch
        {
            ({ } sets, null) => sets.Items().Select(row => Ranged(
                common with { Nodes = Set(row.Kind == JsonValueKind.Object ? NodesOf(row) : row).Nodes }, row)),
            (null, var groups) => (groups?.Items().Select(names.Group) ?? names.Groups.Values)
                .Select(members => common with { Nodes = members }),
            _ => throw item.Error("Give 'sets' or 'groups', and not both."),
        };
        return rows.Select(row => term.Kind != "in-a-row" || row.Max >= 0
            ? row
            : throw item.Error("'in-a-row' needs a 'max' from 0, for the term or for each set."));

        JsonPlace NodesOf(JsonPlace row) => row.Having(known).Required("nodes");
    }

    private TermRow Set(JsonPlace nodes)
    {
        HashSet<string> seen = [];
        return new([.. nodes.Items().Select(member => names.Node(member) is var node && seen.Add(node)
            ? node
            : throw member.Error($"{ReadContext.Quote(node)} is given twice."))]);
    }

    private string[] RowProperties(params string[] own) => [.. own, "weight", .. _properties.Intersect(["min", "max"])];

    /// <summary>Gives a row the weight and the limits that an object states.</summary>
    private TermRow Ranged(TermRow row, JsonPlace source)
    {
        row = row with
        {
            Weight = source["weight"]?.Amount() ?? 1,
            Min = Limit(source["min"]) ?? row.Min,
            Max = Limit(source["max"]) ?? row.Max,
        };
        return row.Weight == 0 && term.Cost is null ? throw source.Error("A rule's row cannot have a weight of 0.")
            : row.Min > row.Max ? throw source.Error("Its 'min' is above its 'max'.")
            : row is { Min: null, Max: < 0 } && term.Kind != "before" ? throw source.Error("Its 'max' is below 0.")
            : row;
    }

    // Only sums of weights can have fractions.
    private double? Limit(JsonPlace? limit) => term.Kind is "count" or "load" ? limit?.Number() : limit?.Whole();
}
