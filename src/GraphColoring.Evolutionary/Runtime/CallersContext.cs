namespace GraphColoring.Evolutionary;

/// <summary>Lets users' code on a shared thread see its caller's culture, logging scopes and the like.</summary>
internal static class CallersContext
{
    /// <summary>Does the action in a captured context; null stands for a caller that suppressed the flow.</summary>
    public static void Run(this ExecutionContext? context, Action action)
    {
        if (context is null)
        {
            action();
        }
        else
        {
            ExecutionContext.Run(context, static state => ((Action)state!)(), action);
        }
    }
}
