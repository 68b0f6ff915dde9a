using System.Text;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The three standard streams. Results go to the output, and all else to the messages.</summary>
/// <param name="Input">Standard input.</param>
/// <param name="Output">Standard output, which is always UTF-8.</param>
/// <param name="Messages">Standard error.</param>
/// <param name="IsLive">Whether the messages reach a screen that can be redrawn.</param>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Messages, bool IsLive)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Waits for a line from the person at the keyboard; null if there is none to ask.</summary>
    public Func<string?>? ReadAnswer { get; init; }

    public static Terminal OfProcess()
    {
        // Windows can set an encoding only where there is a console.
        if (!Console.IsOutputRedirected || !Console.IsErrorRedirected || !OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Utf8;
        }

        bool isLive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.Error, isLive)
        {
            ReadAnswer = Console.IsInputRedirected || Console.IsErrorRedirected || Console.IsOutputRedirected
                ? null
                : Console.ReadLine,
        };
    }

    public TextWriter OpenText() => new StreamWriter(Output, Utf8, bufferSize: 1 << 14, leaveOpen: true);

    public void Print(IEnumerable<string> lines)
    {
        using var text = OpenText();
        foreach (string line in lines)
        {
            text.WriteLine(Wording.Printable(line));
        }
    }

    public void Tell(string line)
    {
        try
        {
            Messages.WriteLine(Wording.Printable(line));
        }
        catch (IOException)
        {
            // A closed terminal or a full log must not cost the user the run.
        }
    }

    public void Warn(string line) => Tell($"warning: {line}");

    public void Error(string line) => Tell($"error: {line}");
}
