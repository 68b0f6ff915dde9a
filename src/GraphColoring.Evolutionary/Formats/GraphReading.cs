namespace GraphColoring.Evolutionary;

/// <summary>One way to read a table.</summary>
public sealed class GraphReading
{
    internal GraphReading(Choice choice, GraphReadOptions given, string summary, string subject)
    {
        Choice = choice;
        Options = choice.Over(given);
        Summary = summary;
        Sentence = $"With {choice} {subject} {summary}.";
    }

    /// <summary>The options that make <see cref="GraphFile"/> read the file so.</summary>
    public GraphReadOptions Options { get; }

    /// <summary>What it gives, such as "3 exams from 2 students' enrolments", from the file's first 4 MiB.</summary>
    public string Summary { get; }

    internal Choice Choice { get; }

    internal Message Sentence { get; }

    /// <summary>The options that choose it, and what it gives.</summary>
    public override string ToString() => Sentence.ToString();
}
