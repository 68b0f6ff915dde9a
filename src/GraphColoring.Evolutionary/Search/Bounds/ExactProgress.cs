namespace GraphColoring.Evolutionary;

/// <summary>How far a series of <see cref="ExactSearch"/>es has come, each of which refutes one more colour.</summary>
/// <param name="Bound">The number of colours proven necessary, which is the number being tried.</param>
/// <param name="Position">Where that try stands; null once it has found a colouring.</param>
internal sealed record ExactProgress(int Bound, int[]? Position)
{
    /// <summary>Skips ahead to a bound that was proven in another way.</summary>
    public ExactProgress RaisedTo(int bound) => bound > Bound ? new(bound, []) : this;

    /// <summary>Goes on until the effort is spent, the graph is coloured, or so many colours are refuted.</summary>
    public (ExactProgress Progress, int[]? Colors) Continue(Graph graph, int mostColors, Effort effort)
    {
        var progress = this;
        while (progress.Position is { } position && progress.Bound <= mostColors)
        {
            var search = new ExactSearch(graph, progress.Bound, position);
            search.Run(effort);
            if (search.Solution is { } colors)
            {
                return (progress with { Position = null }, colors);
            }

            if (!search.IsRefuted)
            {
                return (progress with { Position = search.Position }, null);
            }

            progress = progress.RaisedTo(progress.Bound + 1);
        }

        return (progress, null);
    }
}
