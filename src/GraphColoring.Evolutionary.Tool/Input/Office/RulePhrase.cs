using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>What the middle cell of a rule's row may say.</summary>
/// <param name="Text">The words in the manual, where N is a whole number.</param>
/// <param name="Kind">The kind of term that it becomes.</param>
/// <param name="Aliases">Other ways to say it, with bars between them.</param>
internal sealed partial record RulePhrase(string Text, string Kind, string Aliases = "")
{
    private static readonly RulePhrase OnlyIn = new("only in", "allowed", "allowed|allowed in|only|only on|only at");

    private static readonly RulePhrase NotIn =
        new("not in", "preferences", "forbidden|forbidden in|not on|not at|never in|never on");

    private static readonly RulePhrase[] All =
    [
        new("before", "before"),
        new("after", "before") { IsReversed = true },
        new("not after", "before") { AllowsSame = true },
        new("not before", "before") { AllowsSame = true, IsReversed = true },
        new("same period", "same", "same"),
        new("same day", "same") { By = By.Block },
        new("same room", "same") { By = By.Room },
        new("different period", "different", "different|not same period"),
        new("different day", "different", "not same day") { By = By.Block },
        new("different room", "different", "not same room") { By = By.Room },
        new("at least N apart", "distance", "at least N period apart|distance|distance N") { IsLeast = true },
        new("at most N apart", "distance", "at most N period apart"),
        OnlyIn, OnlyIn.Of("period", By.Color), OnlyIn.Of("day", By.Block), OnlyIn.Of("room", By.Room),
        NotIn, NotIn.Of("period", By.Color), NotIn.Of("day", By.Block), NotIn.Of("room", By.Room),
        new("alone", "alone", "alone in room"),
        new("at most N a day", "count", "at most a day|at most N in a day|at most N period a day") { By = By.Block },
        new("at most N in a row", "in-a-row", "at most in a row|in a row|in a row N|at most N period in a row"),
        new("no gaps", "gaps", "gaps"),
        new("not isolated", "isolated", "isolated"),
        new("spread", "spread"),
    ];

    private static readonly Dictionary<string, RulePhrase> ByWords = All
        .SelectMany(phrase => phrase.Spellings, (phrase, words) => (words, phrase)).ToDictionary();

    /// <summary>What the term compares.</summary>
    public By By { get; init; }

    /// <summary>What the names in a list may be.</summary>
    public By[] Lists { get; init; } = [By.Color, By.Block, By.Room];

    /// <summary>Whether the term has the row's two nodes in the other order.</summary>
    public bool IsReversed { get; init; }

    /// <summary>Whether an order is also kept by two nodes in one period.</summary>
    public bool AllowsSame { get; init; }

    /// <summary>Whether N is the least that is allowed, and not the most.</summary>
    public bool IsLeast { get; init; }

    /// <summary>The N that the cell gives.</summary>
    public int? Number { get; init; }

    public bool NeedsNumber => Text.Contains('N');

    /// <summary>The manual's words, with the number in them.</summary>
    public string Wording => Text.Replace("N", $"{Number}");

    private string[] Spellings => [Text, .. Aliases.Split('|', StringSplitOptions.RemoveEmptyEntries)];

    /// <summary>The phrase that a cell is, whatever its case and its small words; null if it is none.</summary>
    public static RulePhrase? Find(string cell)
    {
        var (words, number) = Reduce(cell);
        return ByWords.GetValueOrDefault(words) is { } phrase ? phrase with { Number = number } : null;
    }

    /// <summary>The refusal of a cell that is no phrase.</summary>
    public static string Unknown(string cell)
    {
        var (words, number) = Reduce(cell);
        var nearest = ByWords.MinBy(known => NearestName.Distance(words, known.Key)).Value;
        return cell == "" ? "The row names no rule, as 'Theory,before,Lab' does."
            : ProblemVocabulary.Kinds.ContainsKey(cell.ToLowerInvariant())
                ? $"A row cannot state a term of the kind '{cell}'. Use --save-problem, and add it to that file."
            : $"There is no rule '{cell}'. The nearest is '{nearest.Text.Replace("N", $"{number ?? 2}")}'.";
    }

    private static (string Words, int? Number) Reduce(string cell)
    {
        string[] words = [.. Gap().Split(cell.Trim().ToLowerInvariant()).Select(Usual).Where(word => word != "")];
        int[] numbers = [.. words.Where(IsNumber).Select(int.Parse)];
        string text = string.Join(' ', words.Select(word => IsNumber(word) ? "N" : word));
        return (Preposition().Replace(text, ""), numbers is [var only] ? only : null);

        static bool IsNumber(string word) => word.All(char.IsAsciiDigit) && int.TryParse(word, out _);
    }

    private static string Usual(string word) => word switch
    {
        "periods" or "color" or "colors" or "colour" or "colours" or "session" or "sessions" or "slot" or "slots"
            or "time" => "period",
        "days" or "block" or "blocks" => "day",
        "rooms" => "room",
        "per" => "a",
        "max" => "at most",
        "is" or "must" or "be" or "has" or "the" or "its" or "as" or "from" or "than" or "to" => "",
        "exam" or "exams" => "",
        _ => word,
    };

    private RulePhrase Of(string noun, By kind) =>
        new($"{Text} {noun}", Kind, string.Join('|', Spellings[1..].Select(words => $"{words} {noun}")))
        {
            Lists = [kind],
        };

    // A hyphen before a digit may be a minus.
    [GeneratedRegex(@"[\s_]+|(?<=\w)-(?=\w)")]
    private static partial Regex Gap();

    [GeneratedRegex("^(in|on|at) (a )?(?=same|different)")]
    private static partial Regex Preposition();
}
