using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace GraphColoring.Evolutionary.Portability;

/// <summary>Runs xunit tests inside this process. <c>dotnet test</c> would start one for the real processor.</summary>
internal static class TestRunner
{
    /// <summary>Returns whether each of the named classes has tests, and all of them passed.</summary>
    public static bool Run(string assemblyPath, string[] classes)
    {
        var assembly = Assembly.LoadFrom(assemblyPath);
        using var framework = new XunitTestFramework(new NullMessageSink());
        var discoverer = framework.GetDiscoverer(Reflector.Wrap(assembly));
        var executor = framework.GetExecutor(assembly.GetName());
        var tests = MessagesUntil<IDiscoveryCompleteMessage>(sink => discoverer.Find(false, sink, new Defaults()))
            .OfType<ITestCaseDiscoveryMessage>()
            .Where(found => classes.Contains(ClassOf(found)))
            .Select(found => found.TestCase);
        var messages = MessagesUntil<ITestAssemblyFinished>(sink => executor.RunTests(tests, sink, new Defaults()));

        var passed = messages.OfType<ITestPassed>().ToList();
        string[] faults =
        [
            .. messages.Select(Fault).OfType<string>(),
            .. classes.Except(passed.Select(ClassOf)).Select(name => $"No test of {name} passed."),
        ];
        Array.ForEach(faults, Console.Error.WriteLine);
        Console.WriteLine($"{passed.Count} good tests, and {faults.Length} faults");
        return passed.Count > 0 && faults.Length == 0;
    }

    private static string ClassOf(ITestClassMessage message) => message.TestClass.Class.Name.Split('.')[^1];

    private static string? Fault(IMessageSinkMessage message) => message switch
    {
        ITestFailed failed => $"{failed.Test.DisplayName}: {failed.Messages[0]}",
        ITestSkipped skipped => $"{skipped.Test.DisplayName} was skipped: {skipped.Reason}",
        IFailureInformation failure => failure.Messages[0],
        _ => null,
    };

    private static List<IMessageSinkMessage> MessagesUntil<TLast>(Action<IMessageSink> start)
        where TLast : class, IMessageSinkMessage
    {
        List<IMessageSinkMessage> messages = [];
        var sink = new DelegatingMessageSink<TLast>(new NullMessageSink(), messages.Add);
        start(sink);
        sink.Finished.WaitOne();
        return messages;
    }

    private sealed class Defaults : ITestFrameworkDiscoveryOptions, ITestFrameworkExecutionOptions
    {
        private readonly Dictionary<string, object?> _values = [];

        public TValue GetValue<TValue>(string name) =>
            _values.GetValueOrDefault(name) is TValue value ? value : default!;

        public void SetValue<TValue>(string name, TValue value) => _values[name] = value;
    }
}
