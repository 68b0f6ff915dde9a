using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The command line's form of <see cref="EvolutionOptions"/>, which both engines share.</summary>
internal sealed class RunOptions
{
    private readonly Option<TimeSpan?> _time =
        Values.Seconds("--time", "How long to search. Without a limit, the run ends when it stops improving.");

    private readonly Option<long?> _generations =
        Values.Whole("--generations", "N", "How many generations to run, counting those before a checkpoint.", 0L);

    private readonly Option<int?> _seed =
        Values.Whole("--seed", "N", "The seed of all random choices. By default one is drawn.", int.MinValue);

    private readonly Option<int?> _threads =
        Values.Whole("--threads", "N", "The most threads to use. The default is one for each processor.", 1);

    private readonly Option<string?> _checkpoint =
        Values.Path("--checkpoint", "Keep the run's state in this file, and resume from it if it exists.");

    private readonly Option<TimeSpan?> _interval =
        Values.Seconds("--checkpoint-interval", "The time between checkpoints. The default is 30.");

    private readonly Option<bool> _paper = Values.Flag("--paper", "Run the algorithm as it was published.");
    private readonly Option<bool> _quiet = Values.Flag("--quiet", "Show no progress.");

    public IEnumerable<Option> All => [_time, _generations, _seed, _threads, _paper, _checkpoint, _interval, _quiet];

    public bool IsPaper(ParseResult line) => line.GetValue(_paper);

    public void ClaimCheckpoint(ParseResult line, Destinations destinations)
    {
        if (line.GetValue(_checkpoint) is { } path)
        {
            destinations.Claim(_checkpoint.Name, path);
        }
        else if (line.GetValue(_interval) is not null)
        {
            throw new BadInputException($"{_interval.Name} needs {_checkpoint.Name}.");
        }
    }

    public RunMonitor Monitor(ParseResult line, Terminal terminal, bool countsSpan = false) =>
        new(terminal, line.GetValue(_time), line.GetValue(_quiet), countsSpan);

    public T Over<T>(T preset, ParseResult line, RunMonitor monitor)
        where T : EvolutionOptions => (T)((EvolutionOptions)preset with
        {
            TimeLimit = line.GetValue(_time),
            MaxGenerations = line.GetValue(_generations) ?? preset.MaxGenerations,
            Seed = line.GetValue(_seed),
            MaxDegreeOfParallelism = line.GetValue(_threads),
            CheckpointPath = line.GetValue(_checkpoint),
            CheckpointInterval = line.GetValue(_interval) ?? preset.CheckpointInterval,
            Logger = monitor.Logger,
        });
}
