using static GraphColoring.Evolutionary.ProblemVocabulary;

namespace GraphColoring.Evolutionary;

/// <summary>Reads the terms of one problem file. <see cref="TermRowReader"/> reads their rows.</summary>
internal sealed class TermReader(ProblemNames names, ReadContext context)
{
    private long _members;

    public Term Read(JsonPlace item)
    {
        string kind = KindOf(item);
        item.Having([.. OfEveryTerm, .. Kinds[kind]]);
        var term = new Term(kind)
        {
            Name = item["name"]?.Text(),
            Cost = item["cost"]?.Amount(),
            By = (By)(item["by"]?.Choice("choice", Bys) ?? 0),
            IsWeighted = item["weighted"]?.Flag() ?? false,
            SkipsEmpty = item["skipEmpty"]?.Flag() ?? false,
        };
        CheckNeeds(term, item);
        var rows = new TermRowReader(term, item, names);
        return term with
        {
            Rows = [.. rows.Read().Select(Counted)],
            Windows = item["windows"]?.Items().Select(rows.Values).ToArray(),
            Amounts = kind == "spread" ? [.. item.Required("amounts").Items().Select(amount => amount.Amount())] : [],
            Patterns = kind == "pattern" ? item.Required("amounts").Members().ToDictionary(Pattern, Amount) : null,
        };

        static double Amount(JsonPlace amount) => amount.Amount();
    }

    private static string KindOf(JsonPlace item)
    {
        // Without a kind, a mistyped property is the more likely fault.
        var kind = item["kind"]
            ?? item.Having([.. OfEveryTerm, .. Kinds.Values.SelectMany(properties => properties)]).Required("kind");
        string name = kind.Text();
        if (!Kinds.TryGetValue(name, out string[]? own))
        {
            throw kind.Unknown("kind", name, Kinds.Keys);
        }

        return item["by"] is { } by && !own.Contains("by") ? throw by.Error($"'{name}' takes no 'by'.") : name;
    }

    private void CheckNeeds(Term term, JsonPlace item)
    {
        if (term is { Kind: HeaviestTerm.KindName, Cost: null })
        {
            throw item.Error("'heaviest' needs a 'cost', such as 1.");
        }

        string? user = term is { Cost: not null, NeedsPalette: true } ? "A cost"
            : term.By == By.Block ? "A term by block"
            : term.Kind is "in-a-row" or "isolated" or "gaps" or "pattern" or "uneven-load" ? $"'{term.Kind}'"
            : null;
        if (user is not null && names.Palette is null)
        {
            throw item.Error($"{user} needs 'colors', which says what colours there are.");
        }

        if (term.By == By.Room && names.Rooms.Count == 0)
        {
            throw item.Error("A term by room needs 'rooms'.");
        }
    }

    private string Pattern(JsonPlace amount) =>
        amount.Key!.All(bit => bit is '0' or '1') && names.Palette!.BlockSizes.Contains(amount.Key!.Length)
            ? amount.Key
            : throw amount.Error("A pattern has a 0 or a 1 for each colour of a block, and this fits no block.");

    // A short term can stand for all groups, so the size of the file is no bound on that of its terms.
    private TermRow Counted(TermRow row)
    {
        long most = 2 * ((long)context.Options.MaxEdges + context.Options.MaxNodes);
        return (_members += Math.Max(1, row.Nodes.Length)) <= most
            ? row
            : throw context.OverLimit("The terms list more nodes", most, nameof(GraphReadOptions.MaxEdges));
    }
}
