namespace GraphColoring.Evolutionary;

/// <summary>What <see cref="GraphFile.Inspect(string, GraphReadOptions?)"/> found out about a file.</summary>
public sealed class GraphInspection
{
    internal GraphInspection(GraphReadOptions options, Func<GraphReadOptions, GraphDocument> load)
    {
        IReadOnlyList<TableColumn> columns = [];
        IReadOnlyList<GraphReading> readings = [];
        try
        {
            Document = load(options with
            {
                Inspector = (found, advice, choices) =>
                {
                    columns = [.. found.All.Select(column => new TableColumn(column))];
                    readings = [.. advice.Try(choices).Select(way =>
                        new GraphReading(way.Choice, options, way.Summary, advice.Subject))];
                },
            });
        }
        catch (GraphFormatException refusal)
        {
            Refusal = refusal;
        }

        (Columns, Readings) = (columns, readings);
    }

    /// <summary>What the given options read, with its doubts; null if the file is refused.</summary>
    public GraphDocument? Document { get; }

    /// <summary>Why the file is refused; null if it is read.</summary>
    public GraphFormatException? Refusal { get; }

    /// <summary>A table's first 32 columns, as its first rows show them; none if the file is no table.</summary>
    public IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>The best few ways to read a table, the likeliest first. Each was tried on the file.</summary>
    public IReadOnlyList<GraphReading> Readings { get; }
}
