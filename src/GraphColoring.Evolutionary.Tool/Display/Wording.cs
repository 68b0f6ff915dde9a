using System.Text.Json;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Puts figures, names and the library's messages into the words of the command line.</summary>
internal static partial class Wording
{
    /// <summary>Whether an exception is one that the library documents for input that it cannot take.</summary>
    public static bool IsRefusal(Exception exception) => exception
        is BadInputException or GraphFormatException or InvalidDataException or ArgumentException
        or InvalidOperationException or IOException or UnauthorizedAccessException or OutOfMemoryException;

    public static string Of(Exception exception) => exception switch
    {
        OutOfMemoryException => "The graph needs more memory than this process may use.",
        ArgumentException refusal => WithoutParameter(refusal),
        _ => Of(Message.Of(exception)),
    };

    /// <summary>A message of the library's, with the tool's options in place of the library's.</summary>
    /// <param name="message">The message.</param>
    /// <param name="canSetLayout">Whether options such as <c>--separator</c> apply to the file in question.</param>
    public static string Of(Message message, bool canSetLayout = true) => message.ToString(mention => mention switch
    {
        ReadOption { Value: null } option => Flag(option.Name),
        ReadOption option => $"{Flag(option.Name)} to {Typed(option.Value)}",
        Choice choice => string.Join(' ', choice.Settings.Select(Argument)),
        LayoutAdvice advice => canSetLayout ? $" {Of(advice.Sentence)}" : "",
        RunSetting setting => SettingFlag(setting.Name),
        _ => $"{mention}",
    });

    public static string Of(TermResult<string> term) => $"  {term.Name}: " + (
        !term.IsRule ? $"{Amount(term.Count)}, which costs {Amount(term.Cost)}"
        : term.Count == 0 ? "kept"
        : $"broken, by {Amount(term.Count)}");

    public static string Of(Seek sought) => sought switch
    {
        Seek.Any => "Sought any answer that keeps the rules.",
        Seek.FewestColors => "Sought the fewest colours.",
        Seek.LeastSpan => "Sought the least span.",
        _ => "Sought the least cost.",
    };

    /// <summary>A placement's colour: its number, and its name if it has one.</summary>
    public static string ColorOf(Placement<string> place) =>
        place.ColorName is { } name ? $"{place.Color} ({name})" : $"{place.Color}";

    /// <summary>Such as "0 (Mon am) in Hall".</summary>
    public static string CellOf(Placement<string> place) =>
        place.Room is { } room ? $"{ColorOf(place)} in {room}" : ColorOf(place);

    /// <summary>An enum's value as it is typed: <c>EdgeList</c> is <c>edge-list</c>.</summary>
    public static string Kebab(object name) =>
        name is GraphFormat.GraphML ? "graphml" : JsonNamingPolicy.KebabCaseLower.ConvertName($"{name}");

    /// <summary>Keeps a name from a file from breaking the line or steering the terminal.</summary>
    public static string Printable(string text) => Control().Replace(text, match => $"\\u{(int)match.Value[0]:X4}");

    public static string Count(long count, string noun) => Summaries.Count(count, noun);

    /// <summary>A weight or a cost. Ten digits hide the rounding of a sum such as 0.1 + 0.2.</summary>
    public static string Amount(double amount) =>
        double.IsInteger(amount) && Math.Abs(amount) < 1e15 ? $"{(long)amount:N0}" : $"{amount:G10}";

    public static string Pair((string First, string Second) pair) => $"{pair.First} and {pair.Second}";

    public static string Some(IReadOnlyCollection<string> names, int most = 5) =>
        string.Join(", ", names.Take(most).Select(name => $"'{name}'"))
        + (names.Count > most ? $" and {names.Count - most:N0} more" : "");

    /// <summary>A line for each of the first items, and one that counts the rest.</summary>
    public static IEnumerable<string> Lines<T>(IReadOnlyList<T> items, Func<T, string> word, int most, string indent) =>
        items.Take(most).Select(word).Concat(items.Count > most ? [$"and {items.Count - most:N0} more"] : [])
            .Select(line => indent + line);

    /// <summary>Such as "a, b and c".</summary>
    public static string Listed(IReadOnlyList<string> items, string last = "and") =>
        items.Count > 1 ? $"{string.Join(", ", items.SkipLast(1))} {last} {items[^1]}" : string.Concat(items);

    public static string Capital(string words) => words is "" ? "" : char.ToUpperInvariant(words[0]) + words[1..];

    public static string PluralOf(string noun) => noun + (noun.EndsWith('s') ? "es" : "s");

    public static string Time(TimeSpan time) => time.TotalSeconds switch
    {
        < 1 => $"{time.TotalSeconds:0.00} s",
        < 60 => $"{time.TotalSeconds:0.0} s",
        < 3600 => $"{time.Minutes} min {time.Seconds:00} s",
        _ => $"{(long)time.TotalHours} h {time.Minutes:00} min",
    };

    /// <summary>Who works on a run; null for a single search in this process, which goes without saying.</summary>
    public static string? Crew(EvolutionProgress now, bool isOnCluster) =>
        now.Islands > 0 && isOnCluster ? $"{Count(now.Islands, "island")} on {Count(now.Workers, "worker")}"
        : now.Islands > 1 ? Count(now.Islands, "island")
        : null;

    public static string Ending(EvolutionResult run) =>
        $"{Why(run.StopReason)} after {Time(run.Elapsed)}, at generation {run.Generations:N0}, with seed {run.Seed}.";

    // .NET appends the parameter's name and value to the message. An exception with no text shows just that part.
    private static string WithoutParameter(ArgumentException exception)
    {
        object? value = (exception as ArgumentOutOfRangeException)?.ActualValue;
        string note = new ArgumentOutOfRangeException(exception.ParamName, value, message: "").Message;
        return exception.Message.EndsWith(note, StringComparison.Ordinal)
            ? exception.Message[..^note.Length]
            : exception.Message;
    }

    private static string Flag(string option) => option switch
    {
        nameof(GraphReadOptions.HasHeader) => "--header",
        nameof(GraphReadOptions.UseLabels) => "--labels",
        _ => $"--{Kebab(option)}",
    };

    /// <summary>The option that sets a checkpoint's setting, or the setting's own name if there is none.</summary>
    private static string SettingFlag(string setting) => setting switch
    {
        nameof(ColoringProblem<>.MaxColors) => "--colors",
        nameof(ColoringProblem<>.UnevenLoadCost) => "--even-load",
        nameof(ColoringProblem<>.Separations) or nameof(ColoringProblem<>.Equitable)
            or nameof(ColoringProblem<>.ClashCost) or nameof(ColoringProblem<>.DropCost)
            or nameof(ColoringProblem<>.MoveCost) => Flag(setting),
        _ => setting,
    };

    private static string Argument(ReadOption option) => option.Name == nameof(GraphReadOptions.AllowMissingEdges)
        ? Flag(option.Name)
        : $"{Flag(option.Name)} {Typed(option.Value)}";

    /// <summary>An option's value, as it would be typed in a shell.</summary>
    private static string Typed(object? value)
    {
        string text = value switch
        {
            (string first, string second) => $"{first},{second}",
            ' ' => "space",
            Enum or bool => Kebab(value),
            _ => $"{value}",
        };
        return text.All(letter => char.IsLetterOrDigit(letter) || "-_,.:".Contains(letter)) ? text
            : text == "'" ? "\"'\""
            : $"'{text}'";
    }

    private static string Why(StopReason reason) => reason switch
    {
        StopReason.Optimal or StopReason.Impossible => "Reached a proof",
        StopReason.TargetReached => "Reached the target",
        StopReason.Stalled => "Stopped improving",
        StopReason.GenerationLimit => "Reached the generation limit",
        StopReason.TimeLimit => "Reached the time limit",
        _ => "Interrupted",
    };

    [GeneratedRegex(@"[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]")]
    private static partial Regex Control();
}
