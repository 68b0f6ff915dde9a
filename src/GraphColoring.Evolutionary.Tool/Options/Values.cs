using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Makes options and arguments that refuse a bad value by name, before any work.</summary>
internal static class Values
{
    // Ten years: more than any run, and far from overflowing a clock.
    private const double MostSeconds = 10 * 365 * 86_400.0;

    public static Option<bool> Flag(string name, string help) =>
        new(name) { Description = help, Arity = ArgumentArity.Zero };

    public static Argument<string> File(string name, string help)
    {
        var argument = new Argument<string>(name) { Description = help };
        argument.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" }])
            {
                result.AddError($"The name of {name} is empty.");
            }
        });
        return argument;
    }

    public static Option<string?> Path(string name, string help, string placeholder = "FILE") =>
        Parsed(name, placeholder, help, "a file's name", text => string.IsNullOrWhiteSpace(text) ? null : text);

    public static Option<T?> Whole<T>(string name, string placeholder, string help, T least, T? most = null)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T> =>
        Parsed<T?>(name, placeholder, help, $"a whole number from {least} to {most ?? T.MaxValue}", text =>
            T.TryParse(text, CultureInfo.InvariantCulture, out var value) && value >= least && !(value > most)
                ? value
                : null);

    public static Option<TimeSpan?> Seconds(string name, string help) =>
        Parsed<TimeSpan?>(name, "SECONDS", help, "a number of seconds, such as 10 or 0.5", text =>
            Number(text) is >= 0 and var seconds ? TimeSpan.FromSeconds(Math.Min(seconds, MostSeconds)) : null);

    public static Option<double?> Amount(string name, string help) =>
        Parsed<double?>(name, "X", help, "a number from 0", text => Number(text) is >= 0 and var x ? x : null);

    public static Option<T?> Choice<T>(string name, string help)
        where T : struct, Enum
    {
        string choices = string.Join(", ", Enum.GetValues<T>().Select(value => Wording.Kebab(value)));
        return Parsed(name, "NAME", $"{help} One of: {choices}.", $"one of {choices}", text =>
            Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value =>
                text.Replace("-", "").Equals($"{value}", StringComparison.OrdinalIgnoreCase)));
    }

    /// <summary>An option whose parser gives null for a value that it cannot take.</summary>
    public static Option<T?> Parsed<T>(
        string name, string placeholder, string help, string expected, Func<string, T?> parse) => new(name)
        {
            Description = help,
            HelpName = placeholder,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;

                // Where the value was left out, the parser hands over the next option.
                var value = text.StartsWith("--", StringComparison.Ordinal) ? default : parse(text);
                if (value is null)
                {
                    result.AddError($"{name} takes {expected}, not '{text}'.");
                }

                return value;
            },
        };

    /// <summary>A finite number with a decimal point, or else NaN.</summary>
    public static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
                ? value
                : double.NaN;

    /// <summary>The name of the first of some options that is on a command line; null if none is.</summary>
    public static string? FirstGiven(this ParseResult line, IEnumerable<Option> options) =>
        options.FirstOrDefault(option => line.GetResult(option) is { Implicit: false })?.Name;

    public static void AddAll(this Command command, IEnumerable<Option> options)
    {
        foreach (var option in options)
        {
            command.Add(option);
        }
    }
}
