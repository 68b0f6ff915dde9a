using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>The metrics and the trace of one run, in OpenTelemetry's conventions. Users rely on these names.</summary>
internal sealed class RunTelemetry
{
    private const string Name = "GraphColoring.Evolutionary";

    // OpenTelemetry keeps 128 events of a span by default, and one of them must be free for an exception.
    private const int MostEvents = 127;

    private static readonly string? Version = typeof(RunTelemetry).Assembly.GetName().Version?.ToString(3);
    private static readonly ActivitySource Source = new(Name, Version);
    private static readonly Meter Meter = new(Name, Version);

    private static readonly Histogram<double> Duration = CreateDuration();

    private static readonly UpDownCounter<long> Active = Meter.CreateUpDownCounter<long>(
        "graph_coloring.run.active", "{run}", "The number of runs that have begun and not ended.");

    private static readonly Counter<long> Generations = Meter.CreateCounter<long>(
        "graph_coloring.generations", "{generation}", "The number of generations that runs have finished.");

    private readonly KeyValuePair<string, object?> _operation;
    private readonly StopSignal _stop;
    private readonly Activity? _activity;

    // A listener that comes during the run must not see its end without its start.
    private readonly bool _isCounted = Active.Enabled;
    private int _events;

    /// <summary>Starts the run's activity, as a child of the current one.</summary>
    public RunTelemetry(RunSubject subject, StopSignal stop)
    {
        _operation = new("graph_coloring.operation.name", subject.Operation);
        _stop = stop;
        _activity = Source.StartActivity(
            $"graph_coloring {subject.Operation}", ActivityKind.Internal, default(ActivityContext), [_operation]);
        _activity?.SetTag("graph_coloring.node.count", subject.Graph?.NodeCount)
            .SetTag("graph_coloring.edge.count", subject.Graph?.EdgeCount);
        CountActive(1);
    }

    /// <summary>Whether anybody listens. Otherwise a run has no telemetry.</summary>
    public static bool IsWanted => Source.HasListeners() || Duration.Enabled || Active.Enabled || Generations.Enabled;

    public void Advanced(long generations) => Generations.Add(Math.Max(generations, 0), _operation);

    public void Reported(EvolutionProgress progress, long generation)
    {
        if (_activity is { IsAllDataRequested: true } && _events++ < MostEvents)
        {
            _activity.AddEvent(new("graph_coloring.progress", tags: new()
            {
                ["graph_coloring.generation.count"] = generation,
                ["graph_coloring.color.count"] = progress.Colors,
                ["graph_coloring.cost"] = progress.Cost,
                ["graph_coloring.lower_bound"] = progress.LowerBound,
            }));
        }
    }

    /// <summary>Ends a run that gave a result. A limit, a cancellation or an impossible problem is no error.</summary>
    public void End(EvolutionResult result)
    {
        _activity?.SetTag("graph_coloring.seed", result.Seed)
            .SetTag("graph_coloring.generation.count", result.Generations)
            .SetTag("graph_coloring.color.count", result.Gist.Colors)
            .SetTag("graph_coloring.cost", result.Gist.Cost);
        Finish(
            new("graph_coloring.outcome", InSnakeCase(result.Gist.Outcome)),
            new("graph_coloring.stop_reason", InSnakeCase(result.StopReason)));
    }

    public void Fail(Exception exception)
    {
        string? type = exception.GetType().FullName;
        _activity?.SetStatus(ActivityStatusCode.Error, exception.Message).AddEvent(new("exception", tags: new()
        {
            ["exception.type"] = type,
            ["exception.message"] = exception.Message,
            ["exception.stacktrace"] = exception.ToString(),
        }));
        Finish([new("error.type", type)]);
    }

    private static string InSnakeCase(Enum value) => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    private static Histogram<double> CreateDuration() => Meter.CreateHistogram<double>(
        "graph_coloring.run.duration",
        "s",
#if NET9_0_OR_GREATER
        // The default buckets are for milliseconds. A run takes from under a millisecond to an hour.
        advice: new() { HistogramBucketBoundaries = [0.001, 0.005, 0.025, 0.1, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 3600] },
#endif
        description: "The time from the call of a run to its end.");

    private void Finish(params KeyValuePair<string, object?>[] tags)
    {
        Array.ForEach(tags, tag => _activity?.SetTag(tag.Key, tag.Value));
        Duration.Record(_stop.Elapsed.TotalSeconds, new TagList([_operation, .. tags]));
        CountActive(-1);
        _activity?.Stop();
    }

    private void CountActive(int change)
    {
        if (_isCounted)
        {
            Active.Add(change, _operation);
        }
    }
}

/// <summary>What a run is, for its telemetry.</summary>
/// <param name="Operation">One of <c>run</c>, <c>solve</c>, <c>optimize</c> and <c>train</c>.</param>
/// <param name="Graph">Its graph, if it has just one.</param>
internal readonly record struct RunSubject(string Operation, Graph? Graph);
