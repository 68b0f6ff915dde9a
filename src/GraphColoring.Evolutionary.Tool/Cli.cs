using System.CommandLine;
using System.CommandLine.Help;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Runs a command line, and turns every refusal into one line and an exit code.</summary>
internal static class Cli
{
    public static ExitCode Run(string[] args, Terminal terminal)
    {
        var root = new Command("graphcolor", "Colours graphs with few colours.")
        {
            new ColorCommand(terminal),
            new VerifyCommand(terminal),
            new ExplainCommand(terminal),
            new NewCommand(terminal),
            new InspectCommand(terminal),
            new TrainCommand(terminal),
            new ApplyCommand(terminal),
            new WorkerCommand(terminal),
            new HelpOption { Recursive = true },
            new VersionOption(),
        };

        // A file's name may begin with @.
        var line = root.Parse(args is [] ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        try
        {
            RefuseIfMalformed(line);
            using var help = terminal.OpenText();
            return (ExitCode)line.Invoke(new() { Output = help, EnableDefaultExceptionHandler = false });
        }
        catch (Exception exception) when (Wording.IsRefusal(exception))
        {
            terminal.Error(Wording.Of(exception));
            return ExitCode.BadInput;
        }
    }

    private static void RefuseIfMalformed(ParseResult line)
    {
        var command = line.CommandResult;
        string help = command.Parent is null ? "graphcolor --help" : $"graphcolor {command.Command.Name} --help";

        // The parser takes a mistyped option for a file, and would then blame whatever follows it.
        var words = command.Command.Arguments.SelectMany(argument => line.GetResult(argument)?.Tokens ?? []);
        if (words.Select(word => word.Value).Concat(line.UnmatchedTokens).FirstOrDefault(IsOption) is { } unknown)
        {
            throw new BadInputException($"There is no option '{unknown}'. See '{help}'.");
        }

        if (line.Errors is [var first, ..])
        {
            throw new BadInputException(line.UnmatchedTokens is [var extra, ..]
                ? $"'{extra}' is not expected here. See '{help}'."
                : $"{first.Message} See '{help}'.");
        }
    }

    private static bool IsOption(string word) => word is ['-', _, ..] && !File.Exists(word);
}
