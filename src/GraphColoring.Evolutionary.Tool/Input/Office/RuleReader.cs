namespace GraphColoring.Evolutionary.Tool;

/// <summary>Turns the rows of a table of rules into terms, each named by its row.</summary>
/// <remarks>A row has four cells: whom it is about, the rule, the other node or a value, and any cost.</remarks>
internal sealed class RuleReader(Problem problem, Subjects subjects, Places places)
{
    private const int First = 0;
    private const int Words = 1;
    private const int Second = 2;
    private const int Price = 3;

    // The rows that begin with the same subjects and say where those may be, or may not be, add up to one rule.
    private readonly OrderedDictionary<(string Subject, string Kind, By By, double? Cost), Listing> _lists = [];
    private readonly List<(string Phrase, Term Term)> _terms = [];

    /// <summary>Each rule so far, beside the manual's words for its kind.</summary>
    public IEnumerable<(string Phrase, Term Term)> Rules => _terms.Concat(_lists.Select(list =>
        (list.Value.Phrase, list.Value.ToTerm(list.Key.Subject, list.Key.Kind, list.Key.By, list.Key.Cost))));

    /// <param name="row">The row.</param>
    /// <param name="hasHeader">Without a header, a rule that needs no third cell may have its cost there.</param>
    public void Add(SideRow row, bool hasHeader)
    {
        var phrase = RulePhrase.Find(row[Words]) ?? throw row.Error(RulePhrase.Unknown(row[Words]));
        bool isOfSets = phrase.Kind is "count" or "in-a-row" or "gaps" or "isolated";
        bool lacksNumber = phrase is { NeedsNumber: true, Number: null };
        bool isSecondIdle = phrase.Kind == "alone" || (isOfSets && !lacksNumber);
        if (isSecondIdle && row[Second] != "" && (hasHeader || row[Price] != ""))
        {
            throw row.Error($"'{row[Words]}' takes no value, so leave out '{row[Second]}', or move it to the cost.");
        }

        string name = $"{row[First]} {row[Words]} {(isSecondIdle ? "" : row[Second])}".Trim();
        phrase = lacksNumber ? phrase with { Number = NumberOf(row, phrase, isOfSets) } : phrase;
        double? cost = CostOf(row, isSecondIdle && row[Price] == "" ? Second : Price);
        RefuseWithoutGround(row, phrase, cost);
        if (phrase.Kind is "allowed" or "preferences")
        {
            AddList(row, phrase, cost);
            return;
        }

        var term = new Term(phrase.Kind) { Name = name, Cost = cost, By = phrase.By };
        _terms.Add((phrase.Wording, phrase.Kind switch
        {
            "spread" => term with { Cost = cost ?? 1, Amounts = Amounts(row) },
            "alone" => term with { Rows = [new([.. NodesIn(row, First)])] },
            _ when isOfSets => term with
            {
                Rows = [.. subjects.SetsIn(row[First], row)
                    .Select(set => new TermRow([.. set]) { Max = phrase.Number })],
            },
            _ => term with { Rows = Pairs(row, phrase) },
        }));
    }

    private static int NumberOf(SideRow row, RulePhrase phrase, bool isOfSets) =>
        (isOfSets ? ColorNames.NumberIn(row[Second]) : null)
        ?? throw row.Error($"'{row[Words]}' needs a whole number, as in '{(phrase with { Number = 2 }).Wording}'.");

    private static double? CostOf(SideRow row, int column) =>
        row[column].ToLowerInvariant() is "" or "must" or "hard" || SideRow.MeansNever(row[column])
            ? null
            : row.Amount(column, "cost");

    private void RefuseWithoutGround(SideRow row, RulePhrase phrase, double? cost)
    {
        bool hasPeriods = problem.Stated.Palette is not null;
        string? need = phrase switch
        {
            { By: By.Block } when !places.HasDays => "days. Give each period its day in --palette",
            { By: By.Room } or { Kind: "alone" } when !places.HasRooms => "rooms. List them in --rooms",
            { Kind: "in-a-row" or "gaps" or "isolated" } when !hasPeriods => "the periods. List them in --palette",
            _ when (cost is not null || phrase.Kind == "spread") && !hasPeriods && problem.Stated.MaxColors is null =>
                "--palette or --colors, as all costs do",
            _ => null,
        };
        if (need is not null)
        {
            throw row.Error($"'{row[Words]}' needs {need}.");
        }
    }

    private string[] NodesIn(SideRow row, int column) =>
        [.. subjects.NodesIn(row[column], row).SelectMany(subject => subject.Nodes).Distinct()];

    private TermRow[] Pairs(SideRow row, RulePhrase phrase)
    {
        var (firsts, seconds) = (NodesIn(row, First), NodesIn(row, Second));
        int? min = phrase.Kind == "before" ? (phrase.AllowsSame ? 0 : null) : phrase.IsLeast ? phrase.Number : null;
        int? max = phrase is { Kind: "distance", IsLeast: false } ? phrase.Number : null;

        // In "Viva after every exam", the others are meant. A node with several colours is a pair with itself.
        var pairs = firsts.SelectMany(_ => seconds, (first, second) => (First: first, Second: second))
            .Where(pair => pair.First != pair.Second || (phrase.Kind != "before" && firsts is [_] && seconds is [_]
                && problem.Stated.Demands?.ContainsKey(pair.First) == true))
            .Select(pair => phrase.IsReversed ? (First: pair.Second, Second: pair.First) : pair)
            .DistinctBy(pair => phrase.Kind == "before" || string.CompareOrdinal(pair.First, pair.Second) < 0
                ? pair
                : (pair.Second, pair.First));
        return pairs.Select(pair => new TermRow(pair.First, pair.Second) { Min = min, Max = max }).ToArray()
            is [_, ..] rows ? rows : throw row.Error($"'{row[First]}' stands on both sides of the rule.");
    }

    private double[] Amounts(SideRow row)
    {
        double[] amounts = [.. row[Second].Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries)
            .Select(Values.Number)];
        return !subjects.IsEveryGroup(row[First])
            ? throw row.Error($"'{row[Words]}' is for all at once, so begin its row with 'every {problem.GroupNoun}'.")
            : amounts is [_, ..] && amounts.All(amount => amount >= 0) ? amounts
            : throw row.Error($"'{row[Words]}' takes numbers from 0 in one cell, such as 16 8 4 2 1.");
    }

    private void AddList(SideRow row, RulePhrase phrase, double? cost)
    {
        var listed = places.Read(row[Second], row, phrase.Lists).ToArray() is [_, ..] items
            ? items
            : throw row.Error($"'{row[Words]}' needs a period, a day or a room after it.");
        var about = subjects.NodesIn(row[First], row).Select(subject => subject.Name).Distinct();
        string words = phrase.Kind == "allowed" ? "only in" : "not in";
        foreach (var places in listed.GroupBy(place => place.By))
        {
            var key = (string.Join("; ", about), phrase.Kind, places.Key, cost);
            _lists.TryAdd(key, new(places.Key == By.Room ? $"{words} room" : words, NodesIn(row, First)));
            _lists[key].Add(
                row[Words], places.Select(place => place.Text), places.SelectMany(place => place.Values).Distinct());
        }
    }

    private sealed record Listing(string Phrase, IReadOnlyList<string> Nodes)
    {
        private readonly List<string> _texts = [];
        private readonly List<Label> _values = [];
        private string? _words;

        public void Add(string words, IEnumerable<string> texts, IEnumerable<Label> values)
        {
            _words ??= words;
            _texts.AddRange(texts);
            _values.AddRange(values);
        }

        public Term ToTerm(string subject, string kind, By by, double? cost) => new(kind)
        {
            Name = $"{subject} {_words} {string.Join(" or ", _texts.Distinct())}",
            Cost = cost,
            By = by,
            Rows = kind == "allowed"
                ? [.. Nodes.Select(node => new TermRow(node) { Values = [.. _values.Distinct()] })]

                // Two wishes against one place are both paid for.
                : [.. Nodes.SelectMany(_ => cost is null ? _values.Distinct() : _values, (node, value) =>
                    new TermRow(node) { Values = [value] })],
        };
    }
}
