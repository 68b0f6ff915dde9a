using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Listeners hear all runs of the process, so each test takes only those of its own trace.</summary>
public sealed class TelemetryTests : IDisposable
{
    private const string Source = "GraphColoring.Evolutionary";
    private static readonly Graph Hard = TestGraphs.Random(90, 0.5, seed: 1);
    private static readonly AsyncLocal<TelemetryTests?> Caller = new();

    private readonly ConcurrentQueue<Activity> _spans = [];
    private readonly ConcurrentQueue<(Instrument Instrument, double Value, string Tags)> _measurements = [];
    private readonly MeterListener _meters = new();
    private readonly ActivityListener _traces;

    public TelemetryTests()
    {
        _traces = new()
        {
            ShouldListenTo = source => source.Name == Source,
            Sample = (ref _) => Caller.Value == this ? ActivitySamplingResult.AllData : ActivitySamplingResult.None,
            ActivityStopped = _spans.Enqueue,
        };
        _meters.InstrumentPublished = (instrument, listener) =>
        {
            if (instrument.Meter.Name == Source)
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        _meters.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Note(instrument, value, tags));
        _meters.SetMeasurementEventCallback<double>((instrument, value, tags, _) => Note(instrument, value, tags));
        ActivitySource.AddActivityListener(_traces);
        _meters.Start();
    }

    public void Dispose()
    {
        _traces.Dispose();
        _meters.Dispose();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_run_is_a_child_of_the_callers_activity_and_is_measured_once(bool isAsync)
    {
        using var request = Begin();
        EvolveAOOptions options = new() { Seed = 3, MaxGenerations = 5, Islands = 2 };
        Activity? inRun = null;
        var log = new ProgressLog(_ => inRun = Activity.Current);

        var running =
            isAsync ? EvolveAO.RunAsync(Hard, options, log) : Task.FromResult(EvolveAO.Run(Hard, options, log));
        Assert.Same(request, Activity.Current);
        var result = await running;

        var span = Assert.Single(_spans);
        Assert.Equal(
            ("graph_coloring run", request.SpanId, ActivityStatusCode.Unset, span),
            (span.DisplayName, span.ParentSpanId, span.Status, inRun));
        Assert.Equal<object?>(
            [90, 3, (double)result.Coloring.ColorCount, "generation_limit"],
            new[] { "node.count", "seed", "color.count", "stop_reason" }
                .Select(tag => span.GetTagItem($"graph_coloring.{tag}")));
        Assert.Equal(log.Reports.Count, span.Events.Count());
        Assert.Equal([1, -1], Of("run.active").Select(measured => measured.Value));
        Assert.Equal(result.Generations, Of("generations").Sum(measured => measured.Value));
        var (instrument, seconds, tags) = Assert.Single(Of("run.duration"));
        Assert.Equal(("s", "operation.name=run outcome=found stop_reason=generation_limit"), (instrument.Unit, tags));
        Assert.True(seconds >= result.Elapsed.TotalSeconds);
    }

    [Fact]
    public void Each_operation_has_its_name_and_training_is_one_run()
    {
        using var request = Begin();

        EvolveAO.Solve(TestGraphs.Complete(3), new() { MaxColors = 2 });
        EvolveAO.Optimize(TestGraphs.Complete(3), new() { MaxColors = 2, ClashCost = 5 });
        EvolveP.Run([Hard, Hard], new() { MaxGenerations = 1, StartGenerations = 1 });

        Assert.Equal(
            [
                "operation.name=solve outcome=impossible stop_reason=impossible",
                "operation.name=optimize outcome=found stop_reason=optimal",
                "operation.name=train outcome=found stop_reason=generation_limit",
            ],
            Of("run.duration").Select(measured => measured.Tags));
        Assert.Equal([null, 5.0, null], _spans.Select(span => span.GetTagItem("graph_coloring.cost")));
    }

    [Fact]
    public async Task A_failure_has_its_type_and_status()
    {
        using var request = Begin();
        ColoringProblem<int> senseless = new() { Spread = [1] };

        Assert.Throws<ArgumentException>(() => EvolveAO.Optimize(Hard, senseless));
        await Assert.ThrowsAsync<ArgumentException>(() => EvolveAO.OptimizeAsync(Hard, senseless));

        Assert.Equal([ActivityStatusCode.Error, ActivityStatusCode.Error], _spans.Select(span => span.Status));
        Assert.All(_spans, span => Assert.Equal("System.ArgumentException", span.GetTagItem("error.type")));
        Assert.Equal(
            Enumerable.Repeat("operation.name=optimize error.type=System.ArgumentException", 2),
            Of("run.duration").Select(measured => measured.Tags));
        Assert.Equal([1, -1, 1, -1], Of("run.active").Select(measured => measured.Value));
        Assert.Same(request, Activity.Current);
    }

    private Activity Begin()
    {
        Caller.Value = this;
        return new Activity("request").Start();
    }

    private IEnumerable<(Instrument Instrument, double Value, string Tags)> Of(string name) =>
        _measurements.Where(measured => measured.Instrument.Name == $"graph_coloring.{name}");

    private void Note(Instrument instrument, double value, ReadOnlySpan<KeyValuePair<string, object?>> tags)
    {
        if (Caller.Value == this)
        {
            string text = string.Join(' ', tags.ToArray().Select(tag => $"{tag.Key}={tag.Value}"));
            _measurements.Enqueue((instrument, value, text.Replace("graph_coloring.", "")));
        }
    }
}
