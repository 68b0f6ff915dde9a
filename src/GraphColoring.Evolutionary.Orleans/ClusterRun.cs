namespace GraphColoring.Evolutionary;

/// <summary>
/// One run on an Orleans cluster. Give it as <see cref="EvolveAOOptions.Host"/>, and call <see cref="EvolveAO"/> as
/// ever.
/// </summary>
/// <remarks>
/// The run goes on when its client is gone. To come back to it, make the same call with the same <see cref="Id"/>: it
/// keeps the options that it began with, and gives its result even after it has ended. Cancelling ends it for all.
/// </remarks>
public sealed class ClusterRun : IslandHost
{
    private const int LongestId = 100;

    private readonly IGrainFactory? _client;

    /// <summary>A run on a silo of its own, which lives in this process and in memory for as long as the run.</summary>
    public ClusterRun() => Id = NewId();

    /// <summary>A run on silos that have called <see cref="ColoringSiloExtensions.AddGraphColoring"/>.</summary>
    /// <param name="client">A client of the cluster, or a silo's own grain factory.</param>
    /// <param name="id">
    /// Up to 100 letters, digits, dots, hyphens and underscores. By default a new one is drawn.
    /// </param>
    /// <exception cref="ArgumentException">The id is not of that form.</exception>
    public ClusterRun(IGrainFactory client, string? id = null)
    {
        ArgumentNullException.ThrowIfNull(client);
        _client = client;
        Id = id is null ? NewId()
            : IsId(id) ? id
            : throw new ArgumentException(
                $"A run's id is 1 to {LongestId} letters, digits, dots, hyphens and underscores.", nameof(id));
    }

    /// <summary>What the cluster knows the run by.</summary>
    public string Id { get; }

    internal static bool IsId(string id) => id.Length is > 0 and <= LongestId
        && id.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' or '_');

    internal override IEvolution Join(
        IslandProblem problem, EvolveAOOptions options, EvolutionRun run, IEvolution home, IIslandSearch collector)
    {
        if (problem.TermsWithFunctions.GroupBy(term => term.Name)
            .FirstOrDefault(name => name.Key is null || name.Count() > 1) is { } unclear)
        {
            (home as IDisposable)?.Dispose();
            throw new ArgumentException(
                "A cluster finds a term's function by the term's name, but "
                    + (unclear.Key is null
                        ? $"a term of the kind '{unclear.First().Kind}' has none."
                        : $"several terms with a function are named '{unclear.Key}'.")
                    + $" Give each a name of its own, and add it to {nameof(ColoringSiloOptions)}.Terms on the silos.",
                nameof(problem));
        }

        return new RemoteEvolution(_client, Id, problem, options, run, home, collector);
    }

    private static string NewId() => Guid.NewGuid().ToString("N");
}
