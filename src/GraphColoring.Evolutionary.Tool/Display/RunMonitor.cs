using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Watches one run: shows its progress, keeps its history for the report, and stops it at a signal.</summary>
/// <remarks>Keep it until the results are saved, so that a signal cannot cut the saving short.</remarks>
internal sealed class RunMonitor : IProgress<EvolutionProgress>, IDisposable
{
    // A cost falls up to a hundred times a second, which would flood a log. It gets these, and one more each second.
    private const int FirstCostLines = 20;

    private readonly Terminal _terminal;
    private readonly bool _quiet;
    private readonly bool _countsSpan;
    private readonly LiveDisplay? _live;
    private readonly Interruption _interruption;
    private readonly ConcurrentQueue<EvolutionProgress> _history = [];
    private Action? _introduce;
    private string? _lastFailure;
    private string? _crew;
    private bool _isOnCluster;
    private int _lineCount;

    public RunMonitor(Terminal terminal, TimeSpan? timeLimit, bool quiet, bool countsSpan)
    {
        _terminal = terminal;
        _quiet = quiet;
        _countsSpan = countsSpan;
        _live = terminal.IsLive && !quiet ? new LiveDisplay(terminal.Messages, timeLimit, countsSpan) : null;
        _interruption = new Interruption(() => _live?.Abandon());
        Logger = new Listener(Hear);
    }

    public ILogger Logger { get; }

    public CancellationToken Token => _interruption.Token;

    public IReadOnlyList<EvolutionProgress> History => [.. _history];

    /// <summary>Runs an engine that reports to this monitor.</summary>
    /// <param name="subject">A line on what it works on.</param>
    /// <param name="files">The files that were read, for their warnings.</param>
    /// <param name="run">The engine's call.</param>
    public T Watch<T>(string subject, InputFiles files, Func<T> run)
    {
        // The engine may yet refuse a constraint or a checkpoint, so nothing is said before its first sign of life.
        _introduce = () =>
        {
            Note(subject);
            foreach (string warning in files.Warnings)
            {
                Say($"warning: {warning}");
            }
        };
        var result = _live is null ? run() : _live.Show(run, Token);
        Introduce();
        _live?.Flush();
        return result;
    }

    public void Report(EvolutionProgress value)
    {
        Introduce();
        _history.Enqueue(value);
        string? crew = Wording.Crew(value, _isOnCluster);
        if (_live is not null)
        {
            _live.Standing = value;
            _live.Crew = crew;
            return;
        }

        if (value.Cost is null || crew != _crew || _lineCount < FirstCostLines + value.Elapsed.TotalSeconds)
        {
            _lineCount++;
            _crew = crew;
            string where = crew is null ? "" : $", {crew}";
            Note($"{Wording.Time(value.Elapsed),8}  {Figures(value)}, generation {value.Generation:N0}{where}");
        }
    }

    public void Dispose() => _interruption.Dispose();

    private string Figures(EvolutionProgress now)
    {
        string bound = now.LowerBound > 0 ? $", lower bound {now.LowerBound}" : "";
        return now.Cost is { } cost ? $"cost {Wording.Amount(cost)}"
            : _countsSpan ? $"span {now.Colors}{bound}"
            : $"{now.Colors:0.##} colours{bound}";
    }

    private void Introduce() => Interlocked.Exchange(ref _introduce, null)?.Invoke();

    private void Hear(Listener.Entry entry)
    {
        if (entry.Event == "Resumed")
        {
            Introduce();
            Note($"Resumed from {entry["Path"]} at generation {entry["Generation"]}.");
        }
        else if (entry.Event == "RunJoined" && !_isOnCluster)
        {
            _isOnCluster = true;
            Introduce();
            Note($"The cluster has the run. If this process is lost, come back to it with --run-id {entry["Run"]}.");
        }
        else if (entry.Event == "RunHadFailed")
        {
            Say($"warning: {entry.Text}");
        }
        else if (entry is { Event: "WillRetry", Cause: StorageException refusal })
        {
            // Before the cluster has the run, this either passes at once or becomes the run's error.
            if (_isOnCluster)
            {
                Say($"warning: The run waits for the cluster's storage. The best so far is safe. {refusal.Message}");
            }
        }
        else if (entry.Event == "WillRetry")
        {
            Say("warning: The cluster does not answer just now. The best so far is safe, and the run goes on.");
        }
        else if (entry.Cause is { } cause && cause.Message != _lastFailure)
        {
            _lastFailure = cause.Message;
            Say($"warning: Could not write the checkpoint, and the run goes on. {Wording.Of(cause)}");
        }
    }

    private void Note(string line)
    {
        if (!_quiet)
        {
            Say(line);
        }
    }

    private void Say(string line)
    {
        if (_live is null)
        {
            _terminal.Tell(line);
        }
        else
        {
            _live.Post(Wording.Printable(line));
        }
    }
}
