<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1">
<context>
    <name></name>
    <message>
        <source>h in m, Q in m³/s, and all in SI units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>h in {stage}, Q in {discharge}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest flood known reached {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bias of {group} (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done: {count} of {total}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unexpected error: {detail}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole table has {count} rows: -o table.csv writes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settle it with {flag} {example}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings read: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stages read: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first and last {count} rows are shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{place}: {cause}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspect values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 %. Each adds to the one before: stage errors, the curve&apos;s parameters, its structural error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grey italics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extrapolated steps, and incomplete periods, whose figures are those of the time covered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 %. Streamflow is from the errors of the maxima alone; total adds the shortness of the record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Realisations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauging number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauged discharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve&apos;s discharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MaxPost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Narrowing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Narrowing (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % band of {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradients</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes through time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shifts against stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauged against computed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings in time order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Falling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From step to step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smoothed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradient ({unit}/h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plant density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MaxPost and 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift from the reference curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Streamflow 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annual maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Historical floods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Far extrapolation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return period (years)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perception threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Streamflow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty (± %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{years} years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latest years used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click again to leave it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click again to use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage {sign} {offset}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}, 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prior 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parametric 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prior curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transition to free flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE&apos;s curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} off the log axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauging of {date}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{statistic}, {scale}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days on which it is exceeded (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daily mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total if independent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Around the highest flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift&apos;s date, from gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From recessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference from the curve (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Segments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Likeliest gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made on {date} with {program}. All bands are 95 % intervals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” is left out: {problem}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{kind}: {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydraulic configuration and priors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from k{number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structural error: standard deviation = {equation}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equation ({units})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty at some stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors, corrections and import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Months</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty budget</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The typical 95 % half-width, and each source&apos;s share of the variance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auxiliary stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}, low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}, high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design floods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Streamflow low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Streamflow high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Streamflow share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>far extrapolation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>extrapolated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Covered (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True over observed, {first} to {last}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2.5 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>97.5 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R-hat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AIC above the best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parametric low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parametric high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>derived</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>contradicts its prior</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prior</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prior 2.5 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prior 97.5 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>incomplete or wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>disagrees with the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auxiliary stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage uncertainty (± {unit})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{curve}: difference (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>prior</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{curve}: {band} low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{curve}: {band} high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clearly behind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>about as good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave-one-out score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Behind the best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± (95 %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings scored roughly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rise per {step}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge in {unit} at the row&apos;s stage plus the column&apos;s. Grey italics are extrapolated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality flag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missed peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{statistic}, time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Covered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days exceeded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>incomplete periods only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± if independent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rising, at most (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Falling, at most (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>matters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>negligible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Budget</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proposed shifts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earliest (95 %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latest (95 %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dated by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>likeliest gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>highest stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score of {count} segments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Segments kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no gauging since</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no gauging before the next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings until the next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ten columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chart points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prior rating curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table and chart for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a stage to get its discharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was entered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % band, low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % band, high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>English is used instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for Barème</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Like 2021-07-15 14:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in Barème, like H6021010.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A short one, like C2024.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valid from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valid to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The code has at most 8 letters or digits, and the name 6. Write dates like 2021-07-15 14:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} already exists. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unexpected error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your project is intact, and you can go on working. If you report this, include the details.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something went wrong in the program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About {program}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An independent implementation of the BaRatin method, published by INRAE. It is not BaRatinAGE, and is not made or endorsed by INRAE. MIT licence.

The method: Le Coz, Renard, Bonnifait, Branger and Le Boursicaud (2014), Combining hydraulic knowledge and uncertain gaugings in the estimation of hydrometric rating curves: a Bayesian approach. Journal of Hydrology 509, 573–587.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Barème curve (*.dat)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>USGS rating table, in feet (*.rdb)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the draws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} - draws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the realisations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} - realisations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Word document (*.docx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the station report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project of BaRatinAGE 3 (*.bam)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for BaRatinAGE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export failed. An earlier file of that name is untouched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported to {path}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was exported, with these remarks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects, BaRatinAGE&apos;s too, and station files (*.baratin *.bam *.bar.zip *.toml)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program closed with unsaved changes to {name}. Recover them?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It opened, with these remarks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unsaved work could not be recovered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project (*.baratin)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to {name}?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project could not be saved. Your work is still open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved to {path}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the guide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{number} of {count}. {title}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will build the rating curve of a simulated stream, in about ten minutes. Type a name for it in the framed field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the controls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A weir holds the low flows. As the water rises it drowns, and the channel takes over. Click “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe the weir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type what was measured, each as a value ± what you are 95 % sure of. {values}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe the channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rough figures will do, if their ± is honest. Tab goes to the next field. {values}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at the prior curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is what the hydraulics alone say, before any gauging. Its band is wide, but it is what will guide the curve in floods that nobody gauges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring in the gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy them with the button on the right, as you would from Excel. Then open the gaugings, click “{name}”, check the preview and import.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve was fitted at once. Open the rating curve to see whether it can be trusted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One gauging disagrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The checks name a gauging that is far from the others. That is no reason to drop it, but it is one to look at its field sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet of the gauging at {stage} says {discharge}: it was copied wrongly. Untick it, or correct it, and watch the bands narrow. Ctrl+Z undoes any edit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the residuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the residuals: each gauging&apos;s difference from the curve. They should scatter about zero, with no pattern.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the two bands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve itself lies within the dark, parametric band. The light, total band adds what no curve can explain: quote that one. Where the line is dashed, it is extrapolated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook holds the rating table, the equation, the gaugings and the checks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One file holds all that you entered, and opens with the same numbers on any computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is a rating curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F1 opens the manual at whatever you are doing. To test your own judgement on a river whose true curve is known, take an exercise from the Help menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists the pages that hold these words. Enter finds the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import stages from {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import gaugings from {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A further code that this file uses for a missing value, such as 8888.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NA, −9999…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped lines only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the lines that are not read, with the reason.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to the {count} already there, instead of replacing them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is already there is not added twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On line {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role of column {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What this column holds. Ignore leaves it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No line is skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: {count}, at line {lines}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.tsv *.dat *.rdb *.bad *.xlsx *.xlsm *.xls *.ods)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file could not be imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>import stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>import gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the &amp;realisations…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the &amp;draws…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import gaugings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import sta&amp;ges…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repor&amp;t…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for &amp;BaRatinAGE…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit t&amp;he plot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the &amp;plot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the p&amp;lot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compute after &amp;each edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;hydraulic configuration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Q = &amp;f(h) configuration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;twin-gauge configuration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New h&amp;ysteresis configuration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;vegetation configuration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New set of &amp;gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New structural &amp;error model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New rating &amp;curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New c&amp;omparison of curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;stage series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New d&amp;ischarge series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New shift detectio&amp;n</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New f&amp;lood frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the &amp;whole plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;tage in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dis&amp;charge in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colours of the &amp;system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That of the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;What is this field?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Guided first station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Exercise…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About {program}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approve this curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your office&apos;s number for this curve, such as 12 or 2024-A.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the approval, like 2021-07-15.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional: who approved it, and why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It will be locked: no later edit of its hydraulics, gaugings or error model can change it, or the flows made with it. A draft copy is added, which goes on following your edits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a number that no other curve has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the date like 2021-07-15.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The others are given as percent differences from this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ranking appears once the curves are computed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each curve is scored on how well it predicts each gauging from all the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curves to compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which is best?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick it to compare it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A weir is any section over which the water falls or speeds up, a riffle too. A channel is a reach whose friction sets the stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priors given directly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional, such as “Riffle” or “Left floodway”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert a control before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert a control after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move earlier (lower stages)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move later (higher stages)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert, move or remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a roughness…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coefficient a</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponent c</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}, uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roughness coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strickler&apos;s coefficient is 1 over Manning&apos;s. Switching converts nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change control type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change roughness coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose roughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit prior</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Q = a·(h − b)^c. Spreads here are standard deviations, not ±.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above k{number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>k{low} to k{high}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not possible: control {number} starts only at k{number}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control {number} is always active from its own stage, k{number}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control {number} still acts here. Click to have it replaced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control {number} is replaced here. Click to keep it acting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from this common layout. Controls of the same type keep their values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters of the controls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either the stages at which the controls take over, or the levels of their crests and beds. Continuity gives the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By activation stages (k-a-c)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By offsets (b-a-c)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest stage at which the curve holds. Typically 1 m above the largest flood.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit highest stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve holds up to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the bed has moved, add the shifts and tick what changed. All periods are then fitted together. A shift detection finds their dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click or drag to mark the stages over which each control acts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>use a common layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>move control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>remove control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orifice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far a shift may change the whole bed, at 95 %: typically 0.2 to 1 m, or 10 to 30 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the additive link: how much more a control below the main channel may move. Typically 0.1 to 0.5 m, or 10 to 30 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and locally ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The one that the controls above describe. Blank is the last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The control whose change is the global one. Blank is the highest that moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the multiplicative link: the channel&apos;s change over that of the control below. Typically 1 ± 0.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offsets change by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coefficients by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link between controls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the controls move together. Additive suits a gravel bed, whose riffle moves more than its channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the changes up where the bed wanders. Count them from the reference where it keeps coming back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change, if known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date of shift {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} changes at shift {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level changes when the bed rises or sinks, and a coefficient when its width or roughness does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The global change of the offsets, where a survey tells it. Negative is a deeper bed. Blank is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit matrix of changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a roughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type of channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick the class that is most like the reach.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By type of channel (Chow)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By its features (Cowan)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record to turn into discharge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a curve for another period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First month of the year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yearly means and extremes run from this month. A water year starts in the driest one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the curve&apos;s own error lasts, as while weeds or a sandbar stay. Blank takes it as new at each step, as BaRatinAGE does, so that it vanishes from means. Try the time between two gaugings, such as 30 days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No negative bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At low flow the total band can reach below zero. This shows such bounds as 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The year starts in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structural error persists for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the second gauge&apos;s stages come from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With both, the largest floods are screened for hysteresis. Blanks take the configuration&apos;s channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis check: slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dated shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional. A shift is added to the stage before it is rated. It changes evenly from one date to the next, and the last one stays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The checks appear once the series is computed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can these flows be trusted?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dated shifts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It rates the stages between the two dates below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to three points, lowest first, like −0.03 at 0.50. One shift with no stage holds at every stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date of the shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record&apos;s own column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} (approved)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Form of the error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the scatter about the curve grows with discharge. Linear suits nearly every station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No equation fits a river exactly. The structural error is the scatter that the uncertainty of the gaugings does not explain; it widens the parametric band into the total band. The linear form suits nearly every station. A comparison of curves tells whether another does better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structural error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The defaults let the gaugings decide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore the defaults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation = {equation}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change error model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>restore defaults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The river&apos;s number. Everyone who types the same one gets the same river.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the controls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the next gauging, like 1.2. It must lie in one of the ranges above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauge it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve that gets the gaugings, and is judged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reveal it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stays hidden until you reveal it, which ends the gauging.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1. Choose controls and priors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2. Spend your gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3. The true curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points left: {left} of {budget}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>costs {points}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reveal the true curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the imported table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>remove table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flood</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The checks appear once the floods are computed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least coverage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of a year that must have flows, typically 80 to 95 %. A year with less is left out, unless it is listed below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Years start in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start it in the season without floods, so that no flood counts in two years.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and need</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>% of their flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the years in which every flood above a threshold would have been noted, then those floods. A period may also share an error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can these floods be trusted?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distribution of the annual maxima. The GEV is the usual one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend in location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floods are then given for the last year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above 0 the tail is heavy, and below 0 it is bounded. Typically 0 ± 0.4. Some programs take the opposite sign.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above 0 is a heavy tail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return periods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In years, like 10; 100; 1000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any discharge, such as the last flood&apos;s. Its return period appears among the checks. Blank is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prior of the shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return periods (years)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How rare is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flows whose annual maxima are taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The year in which it starts, like 1910.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At 95 %, typically 10 to 30 %. Blank keeps the year&apos;s own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That year&apos;s maximum. Blank keeps the year&apos;s own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untick it to leave this year out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first of this period, like 1750.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last of this period, like 1900.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any larger flood would have been noted. Typically about the 20-year flood. Blank is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systematic error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At 95 %, shared by all the discharges of these years. Typically 10 to 30 %. Blank is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>error ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest discharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least that this flood can have been. Blank is the threshold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest discharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that this flood can have been. Blank is no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flood of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table has the titles year and discharge, and maybe u_discharge_pct, total_low and total_high, or r1, r2…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported years: {count}. They fill those that no series covers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import annual maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.tsv *.xlsx *.xlsm *.xls *.ods)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table could not be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>import maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready-made formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It fills in the formula and its parameters, which you may then change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A formula of my own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use + − * / ^, brackets and these functions: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Symbol of the stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The letter that stands for the stage in the formula, usually h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula works in m and m³/s, whatever the units on show. pos(x), shown as ⟨x⟩, is x if positive and 0 otherwise. isspos(x) is 1 if x is positive and 0 otherwise. valid(x) leaves Q undefined where x is negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It sets the parameter&apos;s unit, and whether it may be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the prior as any distribution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your best estimate. Blank leaves the curve undefined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default uncertainties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No grade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graded poor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No grade, no method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A gauging with a blank uncertainty takes the figure of its grade, or else of its method. All are ± percent of the discharge, at 95 %. Clear a field to get its usual figure back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± percent of the discharge, at 95 %. Blank is the usual {percent}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste a table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the selected gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default uncertainties…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A percentage of no flow is nothing. Blank is a tenth of the smallest flow gauged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty of zero flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A gauging of zero flow is ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a new gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They fill the blanks, in grey.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{used} of {total} used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No gaugings yet. Import a file or drop it here, paste from a spreadsheet, or type in the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: {problem}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An error common to the whole group, on top of each gauging&apos;s own, in percent: typically 5 to 15 for a radar. A blank is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings of “{group}” share an error of ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit default uncertainties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not understood as a date. Write it like 2021-07-15 14:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>delete gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use or leave out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort by this column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>use or leave out gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clear cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sort gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As it appears in the tree, the workbooks and the report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free text, which the report carries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydraulic configuration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The equation of the curve, and its priors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those that the curve is fitted to. With none, it is the prior curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structural error model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the river may stray from the curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The checks appear once the curve is computed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage of the new gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gauge reading during the gauging, like 1.25.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge of the new gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was gauged, like 12.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In percent, at 95 %: typically 5 to 10. A blank takes the default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date of the new gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its auxiliary stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading of the second gauge during the gauging, like 1.25.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approve…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does a new gauging agree with it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can this curve be trusted?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names}, as they were when it was approved. It is locked: to change it, work on its draft, or duplicate it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit new gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>approve curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change what the curve is made from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its dated gaugings are searched, with its controls and priors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional. Its floods date the shifts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look in the recessions too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a station with few gaugings: the level to which the river falls follows its lowest control.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings and controls of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floods of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shifts appear once they have been looked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make curves by period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the plot, drag a shift to move it, and double-click to add one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted shifts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flood stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floods above it are listed as possible shifts. Blank is the median of the years&apos; highest stages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each step cuts into</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most segments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typically 3 to 5. Each part is then searched again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>segments at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A period has at least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typically 3. With 1, a single wrong gauging can pass for a period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gaugings, over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In days. 0 is no limit; 30 keeps the gaugings of one flood together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the number of shifts is chosen. The evidence gives the fewest false ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List floods above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A recession ends at a rise of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A smaller rise is passed over. Typically 0.1 to 0.5 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It lasts at least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days of a recession</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shorter ones are left out. Typically 15 to 60 days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>days, with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points of a recession</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those with fewer stages are left out. Typically 10.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update the curves by period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accept shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accept shifts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curves by period could not be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>make curves by period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About {date}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flood of {date}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{when}, between {low} and {high}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{text}, from recessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give coefficients directly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instead of the widths, roughness and slope that make them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control with no backwater</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What sets the stage when the level downstream is too low to matter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roughness varies with stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As where dunes make low flows rougher.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a station that a dam, a lake or a confluence backs up. A second gauge downstream gives the fall: each gauging needs its auxiliary stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record from which each gauging&apos;s rate of rise or fall is taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longer removes noise, but flattens the loop. Take about a tenth of a flood&apos;s rise, typically 1 to 48 hours, and look at the plot of the gradients.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jones&apos;s formula nearly always does. Fenton&apos;s need a very smooth record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A wide rectangle suits a channel over 10 depths wide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Celerity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The speed of the flood wave. It usually grows with the stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A weir or riffle controls low flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no hysteresis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradients from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a flat river, which carries more while it rises than while it falls. Each gauging needs its date and time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First month of the plants&apos; year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A month in which the channel is clear of plants.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density from year to year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>19 years in 20 lie within this factor of the typical one: usually 2 to 5. 1 makes all years alike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates from year to year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At 95 %, typically 15 to 30 days. 0 gives all years the same dates, and a quicker fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plants&apos; year starts, in winter, in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A year&apos;s density varies by a factor of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A year&apos;s dates vary by ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channel is full at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher gaugings are left out, and higher steps get no discharge. Blank is no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observations of the plants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional. Each tells where its day lay in that year&apos;s cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a channel whose plants grow each summer and bend in floods. Each gauging needs its date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the plants were doing on that day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this observation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make discharges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In hours. Nothing is interpolated across a longer step. Blank takes it from the record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sudden change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In one step, between quiet ones. Blank takes it from the record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For how many hours the stage may stay exactly the same. Blank is 72.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A gap is a step of over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spike or a jump is over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flat line lasts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a span on the plot, or add one here. The raw record is always kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage errors (± at 95 %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor recalibrated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauge levelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclusions, ice and corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaps and suspect values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaks are missed only under this stage, as when floods were read every hour. Blank: at all stages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The error takes a new value on each of these dates, like 2020-05-14, 2021-06-02.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dates, with commas between them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days between two visits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Besides the dates: typically 30 to 90 for a sensor. Blank is never.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and every</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{event} on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluding makes a gap, ice only flags the flows, and a correction is added to the stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added at the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is added to the stage, like 0.02. Negative lowers it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added at the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a drift. Blank is the same as at the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why, for whoever reads the report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No stages yet. Import a file or drop it here, or paste from a spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file gives: {names}. A value typed here replaces the file&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the plot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit, save or copy the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plot could not be saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The centre of the prior of {name}. Drag to change it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank keeps the plot&apos;s own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show {layer}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untick it to hide it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name in the legend. Blank keeps the plot&apos;s own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour of {layer}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An axis title that you type holds for that quantity in that unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autosave failed. {problem}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where to gauge next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One more gauging would narrow the parametric band most at {places}. The table&apos;s range sets the stages considered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No gauging would change this curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the controls&apos; widths and fitted offsets imply. Compare it with the site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not drawn, having no known shape: control {numbers}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A formula implies no cross-section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap axes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the stage on the vertical axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A logarithmic discharge axis, to see low flows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log(h − offset)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With log Q, a control of this offset plots as a straight line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is taken from the stage before the logarithm. Blank follows the stage at which flow starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corner plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A thin cloud, or a correlation near ±1, marks two parameters that the gaugings cannot tell apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change axes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>move activation stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether each curve is for one auxiliary stage, or for one difference between the gauges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an auxiliary stage of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a difference between the gauges of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve on show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which curve of the family has its bands and table on show. A gradient is negative while the river falls. Blank is the usual one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date of the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period on show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period whose bands and table are on show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a gradient of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands and table for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot or table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plots and tables that are proper to this model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot of the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table: {title}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydrograph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each step of the record, or whole days, months or years.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to give for each day, month or year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{scale}, through time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Budget to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typical values at all time scales, or one time scale through the record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typical, by time scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the means of the {count} complete days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>({low} to {high})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result on show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any result that depends on what you are editing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tables and the other plots will appear here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the whole plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enlarge or shrink this part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plot appears once the input is complete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other fields to fill or mend: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rating curve uses this. Add one from the Components menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date. Press Compute (F5).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the calculations. The first launch takes a few seconds longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priors and posteriors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the figures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corner plot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the draws…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feasible draws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>conflict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>4 of {chains} chains of {draws} draws. They should look like level noise. Converged means R-hat ≤ {rhat} and ESS ≥ {ess}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chain {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R-hat {rhat}, ESS {ess}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot against</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pattern against the stage points to the controls, and one against time to a shift.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings against the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} not shown: no date, or no flow on the curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} beyond the frame: zoom out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This curve has no gaugings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at the plot to read values. The wheel zooms, and a drag moves along time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline of shifts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step of the search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each step of the search fits a curve to some of the gaugings, and cuts its residuals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings by period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps of the search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floods need a stage series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to add a shift here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>move shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then drag its two ends on the plot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspect values ({count})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click one to see it and select it. If it is a fault, exclude or correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No spike, jump or flat line was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the table starts. Blank has it chosen for you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the table ends: typically above the largest flood. Blank has it chosen for you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between two rows, typically 1 cm. Blank has it chosen for you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating curves and their uncertainty, by the BaRatin method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guided first station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The real gaugings are published under CC0 by the US Geological Survey.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects that you save will be listed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program closed with unsaved work: {name}, {time:%Y-%m-%d %H:%M}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop computing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs input. {problem}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the calculations. You can already work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working. One moment…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook lists {count} more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Like 2021-07-15, or 2021-07-15 14:30. A date alone includes its whole day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribution of {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaussian suits a measured value, log-normal one known to a factor, and uniform one known only to lie between bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is too much to copy. Export the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula, typeset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the unsaved work on {name} for good?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station&apos;s name, which heads the workbooks and the report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project is empty. Add to it from the Components menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>duplicate component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” is approved. Delete it all the same?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>delete component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auxiliary stage {stage}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauges {stage} apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rising {rate}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Falling {rate}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steady flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{period}, {start} to {end}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{period}, from {start}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{period}, until {end}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prior curve of {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control {number}, from k{number} to k{next}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control {number}, above k{number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curves by period. The reference is period {number}. {changes}. {link}. Offsets change by ± {overall}, and locally ± {local}; coefficients by ± {percent} %, and locally ± {local_percent} %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift {number}: {details}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from {start} to {end}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from {start}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>until {end}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>throughout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage errors come from the file: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>missed peaks only below {stage}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage errors, {dates}: {sizes}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every {count} days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Law: {law}. Years start in month {month}, and are named after the year in which they start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The prior of the shape is {prior}. Above 0 the tail is heavy; below 0 it is bounded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve: {name}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {first} to {last}, every flood above {discharge} is known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {first} to {last}, discharges share an error of ± {percent} %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed: {seed}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stages: {name}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} (approved as number {number} on {date})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve, {dates}: {name}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{shift} at {stage}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift on {date}: {points}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The structural error has a correlation time of {count} days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative bounds are shown as 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Twin gauge. {kind}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis. {formula}. {section}. {celerity}. Gradients are smoothed over {hours} hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aquatic vegetation. Its year starts in month {month}. From year to year its density varies by a factor of {factor}, and its dates by ± {days} days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated river {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isère at Grenoble Campus, France</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One channel controls the flow at all gauged stages. The gaugings, from 2000 to 2012, lie between two changes of the bed. Data: Kiang et al. (2018), Water Resources Research 54, 7149–7176, as published under CC0 in the USGS package ratingcurve 1.1.0. The priors are rough figures for teaching, not a survey.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Green River near Jensen, Utah</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rocky riffle controls low flows and the channel takes over near 1.1 m. Data: US Geological Survey, station 09261000, as published under CC0 in its package ratingcurve 1.1.0, converted from feet. The priors are rough figures for teaching, not a survey.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Riffle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated brook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No real river: its gaugings and three years of hourly stages are simulated. A weir controls the flow up to 0.8 m, then the channel. The stage record has a spike, a stuck sensor and a gap, for you to find.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated gravel river</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No real river: all is simulated. Floods moved its bed three times, so this one curve fits badly. Open the shift detection, accept the shifts and make curves by period; then give their flows to the flood frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated reach above a dam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No real river: all is simulated. A dam 3 km downstream backs the water up, except in floods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated lowland river</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No real river: all is simulated. Two floods were gauged on both limbs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated chalk stream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No real river: all is simulated. Its plants grow each summer, more in some years than in others.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>The bands and the table are for one curve of a family: {title}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A hydrograph takes the right curve at each step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gaugings scatter by {percent} % about the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare it with an ordinary curve to see what it gains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings for which the model finds no slope, and so no discharge: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check their stages and times, and the priors of the datum difference or the slope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{held} gaugings were under backwater, and {free} in free flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So one of the two equations rests on its priors alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods with one gauging or none: {numbers}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their curves rest on their neighbours and on the priors of the changes, so their bands are wider.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauging {number} of {date}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauging {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computed by another version of the program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Compute to bring it up to date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prior curve, from the hydraulics alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It uses no gauging, so it has no structural error and no total band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only {share} % of the draws from the priors give a curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that the activation stages rise from one control to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not converged: do not rely on this curve or its bands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least settled parameter is {name} (R-hat {rhat}, ESS {ess}). Narrow the vaguest priors, exponents first, or remove a control that the gaugings do not show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>over a million</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {years}-year flood is {discharge}, between {low} and {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors in the maxima make {percent} % of that uncertainty, and the shortness of the record the rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The maxima have no errors of their own, so this interval is too narrow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not converged: do not rely on these floods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try Gumbel&apos;s law, or do without the trend.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{discharge} has a return period of {years} years, between {low} and {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {years} years on, floods are extrapolated far beyond the {count} years known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They rest on the choice of law, which the interval does not allow for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {law} law fits these maxima clearly better (by {points} points of AIC).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the laws before you choose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It rests on {count} annual maxima, from {first} to {last}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is few: the rarer floods are little more than a guess.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out as incomplete: {years}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If a year&apos;s flood was recorded, list that year to use it. A gap caused by a flood hides it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used though incomplete: {years}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that their floods did not fall in a gap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Years with no maximum: {years}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are taken to be like the others. Type them in if they are known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Years with a maximum of zero: {years}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These laws do not suit a river with dry years. If they are gaps, leave them out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Many maxima are equal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for a sensor&apos;s limit, or for coarse rounding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floods seem to grow with time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floods seem to shrink with time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The maxima show no clear trend.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Mann-Kendall test finds none in {percent} % of the realisations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The maxima seem to jump in {year}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They show no clear jump.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Pettitt test finds none in {percent} % of the realisations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a trend, the floods given are those of {year}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} of {total} gaugings agree with the curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the controls, the gauging uncertainties and the error model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One in twenty is expected not to, by chance alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance hardly explains that. Check its field sheet, and untick it if it is faulty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep it unless you know of a fault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{gauging} has a strong pull on the curve near {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The others cannot check it: gauge there again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{gauging}, at {stage}, found flow where the curve gives none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{gauging}, at {stage}, is {percent} % above the curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{gauging}, at {stage}, is {percent} % below the curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula gives no discharge at the new gauging&apos;s stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is consistent with the curve, given the uncertainty of both. Add it to the gaugings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new gauging found no flow, like the curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not consistent with the curve. Check the gauging, then gauge again soon: the control may have shifted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gaugings stray from the curve in a pattern that follows the stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at the residuals against stage: a control may be missing, or of another type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gaugings drift from the curve over time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at the residuals against the year. If the bed may have shifted, add a shift detection from the Components menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gaugings contradict the prior of {name}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They give {value}, where the prior expects {low} to {high}. Check what was entered for it, the units and the gauge datum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No gauging informs control {number}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It rests on its priors: survey it well, or gauge just above {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control {number} is not wide: {width} for a depth of {depth} at stage {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its formula needs a width of five depths or more. Lower its exponent and widen that prior, or use the trapezoidal channel of a Q = f(h) configuration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above {stage} it is extrapolated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same holds below {stage}. There the curve rests on the hydraulics that you described: check that no other control takes over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table goes beyond the configuration&apos;s highest stage, {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise that stage, or shorten the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write pos(h-b) for a depth that may be negative, or limit the table to where it holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula gives no discharge at some stages, from {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula is undefined for some draws at {stage}, so has no band there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula gives a negative discharge at {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most useful next gauging is near {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It would narrow the parametric band by about {percent} % on average.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record has {count} steps, from {first} to {last}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Span {number} lies outside the record, so it does nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The longest lasts {length}, from {time}. A missing stage makes a gap, as does a step of over {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaps in the stages: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Possible spikes, jumps or flat lines: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are used as they are. Look at the stage series&apos; suspect values, and exclude or correct the real faults.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type them in the stage series: at low flow they are often the largest part of the uncertainty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No stage error is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps with no stage error: {count}, first on {time}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their bands are too narrow. Check the dates of the errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At {count} gaugings, the record differs from the stage read by about {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its unit, its datum and its clock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps with no auxiliary stage or no gradient, and so no discharge: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the gaps and the dates of the records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps with no fall, and so no discharge: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The water surface was level or sloped upstream, or seemed to. They are left as gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{percent} % of the steps are under backwater.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis may change the discharge by up to {percent} %, in {count} of the {total} largest floods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They peak on {dates}. Gauge both limbs, and try a hysteresis configuration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis does not matter here: at most {percent} % in the largest floods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the curves&apos; periods of validity and the excluded spans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No step has a discharge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest flow: {discharge}, on {time}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It lies outside the gauged stages, so it rests on the hydraulics that you described.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daily, monthly and yearly maxima are higher than their steps: they allow for the missed peak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps with no valid curve, and so no discharge: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the dates and the stages over which the curves hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{percent} % of the steps are extrapolated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is most of them. Check the unit and the datum of the stage record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps under ice: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ice raises the stage, so these flows are likely too high, and their bands do not allow for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The structural error is taken as independent from step to step, so it vanishes from means.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say for how many days it persists, to see how much that hides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve leaves the band that BaRatinAGE stored, at {count} stages from {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is expected if you edited it, or if that result was already out of date there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve lies within the band that BaRatinAGE stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widths were paced, to about 20 %, and angles are good to 5°. Slopes come from a map, to about 40 %. The lowest level is good to 10 cm, and the others to 30 cm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above {stage} it also spills over {size} of {cover}, with a slope of {slope}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low flows pass a flat V of {size}, whose lowest point is at {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low flows pass over a level sill {size} wide, at {stage} on the gauge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {stage} that is drowned, in a reach {size} wide: {cover}, slope {slope}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plain reach {size} wide, with its bed at {stage}: {cover}, slope {slope}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The true control {number}: {values}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cobbles and boulders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gravel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sand, straight and clean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pasture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>brush and trees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>current meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medium flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ADCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flood flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>radar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To be judged, the curve and its table must cover {low} to {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beyond any gauging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}: off by {typical} %, and {worst} % at worst.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The band is ± {width} %, and holds the truth at {held} % of these stages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve is typically {error} % from the truth, and its parametric band holds the truth at {held} % of the stages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is too sure of itself. Look for a missing control or a prior that is too narrow; bad luck does it now and then too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is honest. Could other gaugings have made the band narrower?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>date of the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>curve on show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the periods run from 1 to {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a flat prior needs more gaugings than there are. Give this prior bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its prior is flat and no gauging pins it down. Give this prior bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it needs at least {least} years, and {count} can be used. Incomplete years are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>most of the maxima are equal, so no law can be fitted to them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a law of ln Q cannot take the maximum of zero in {year}. Choose GEV or Gumbel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{year} already has a recorded maximum. Keep one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GEV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gumbel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log-normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log-Pearson III</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{year} has no maximum. Type its discharge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage, random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage, systematic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parametric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structural</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no valid curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>extrapolated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>corrected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>spike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>jump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flat line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no fall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>backwater</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>second input missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shifted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lowest stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>highest stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be above the lowest stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be at least {stage}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from {low} to {high} this gives {rows} rows, and the limit is {most}. Choose a larger step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>table step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a family of curves needs it, and a single curve takes none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with several stations, the name must hold {word}, like {example}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two stations are named “{name}”, and would share this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give a stage, a discharge and, if known, its ± in percent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is also an input, and would be lost. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is larger than {size} MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file cannot be read. Close it in other programs, or check your rights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file cannot be read ({reason}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it would unpack to more than {size} GB or {count} files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file cannot be written. Close it if it is open in another program, or choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disk is full. Free some space or choose another disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file cannot be written ({reason}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal mark: .</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the languages are {codes}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this translation cannot be read ({detail}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{outer}, {inner}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a value is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value} is out of range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a whole number from {least} to {most}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a project of BaRatinAGE, or it is damaged ({detail}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{what} could not be carried over ({detail}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows with no date, which were left out: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE 3.0 to 3.3 miscompute parabolic controls. It had a = {theirs}; the right formula gives {ours}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE had stored a = {theirs}, but its measurements give {ours}, which is used here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>control {number}: its k, a and c are not those of its measurements, and were kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its errors are read as version 2 meant them. BaRatinAGE 3 doubles them, and gives wider stage bands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>version 2 does not save the priors of the structural error: it has our defaults.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its stored curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE 3.3.0 left √(2g) out of this formula. It is kept as saved: compare it with our ready-made one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE suggests an exponent of 2.5 here, where a rectangular weir has 1.5. Check its prior.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE&apos;s formula compares h, not h − b, with the diameter, and divides by zero at no depth. It is kept as saved: our ready-made one is right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it was not carried over, being of a kind that is not read: {kind}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The styles of plots were not carried over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>control {number}: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE misconverts a log-normal angle to radians, so our {name} differs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE ignores the uncertainty of the gaugings&apos; stages. We use it, so the curve may differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That uncertainty was read in metres, but version 3.2.0 saved a percentage there. Check it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its errors are those that BaRatinAGE used. Versions 3.2.0 to 3.3.0, and imports from version 2, made them twice too large, and the file does not tell. Check them against your own record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE has no such component, so it was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it was left out: {problem}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE applies its first curve to the whole record, with no shift and with independent errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE compares only its first two curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE has no curves by period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE will give a discharge even where the formula does not hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE has only the linear form, which takes its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings left out as incomplete or wrong: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE shows the uncertainty of the gaugings&apos; stages, but does not use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BaRatinAGE has no error shared by a group, and none for a gauging of zero flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>methods, grades, operators and comments were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it was written as corrected, with one systematic error for calibration and datum. BaRatinAGE has no place for the raw stages, the flags or the missed peaks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isère at Grenoble, France
One channel, 125 gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Green River near Jensen, Utah
A riffle, then the channel, 36 gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated brook
Three years of hourly stages, with faults to find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated gravel river
Thirty years: shifts, periods, design floods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated reach above a dam
Backwater, with two gauges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated lowland river
Hysteresis in two floods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated chalk stream
Four summers of aquatic plants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name must end in one of {endings}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parametric 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not one of {choices}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it needs a period: day, month or year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a month, from 1 to 12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds no rating curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds no discharge series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name one of these: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” is approved, so its gaugings and its seed cannot be changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds no discharge series. Give a stage file too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the exclusions and corrections of “{name}” apply to this record too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table has no two stages with a discharge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Already in the set, and not added again: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added, though the set has another gauging at the same time: {count}, first on {date}. Delete the outdated ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table is too large: the limits are 5 million rows, 1,000 columns and 100 million cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times with no zone, which took that of their neighbours: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its times change zone, as for daylight saving. All were brought to UTC{offset}, which sets the days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” is not a known time zone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clock steps back on {time}, as when summer time ends. Times were taken as written, so that hour comes twice. Name the time zone to set them right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows ran from the latest to the earliest, and were turned round.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows were sorted by time. Places where it ran backwards: {count}, first at {time}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows that repeat a time: {count}, first at {time}; {differing} of them with another stage. All were kept, in the file&apos;s order, and no time passes between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no table of numbers was found in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the columns have no titles. Say which is which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{role} could be any of {names}. Choose one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no column was recognised as “{role}” among {names}. Say which is which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns not read: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” was read as the stage. If the sensor is not at the gauge&apos;s zero, add a correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western European</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western European (DOS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western European (Mac)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central European</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greek</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thai</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Korean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chinese, simplified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chinese, traditional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is neither a text file nor a workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has over 100,000 rows, too many for gaugings. Is it a stage record?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” does not say whether the gauging is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date was not understood, and is kept as text, on lines {lines}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings with an uncertainty below 0.5 %: {count}. Check that it is a percentage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auxiliary stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missed peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality flag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line {line}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is about another station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds another parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its rows are in several units: {units}. Split the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no row is about “{name}”, only {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds several series: {names}. Choose one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its gaugings come from several sites, and all were read: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>annual maxima need one row a year, under the titles year and discharge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no discharge, or a negative one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its discharge lies outside its own bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some of its realisations are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no row has both a year and a discharge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{year} comes twice. Give one maximum a year, under a column of years.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}, line {line}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its numbers, like 1,234, could have either decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge has no unit in the file; {unit} was assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” under “{role}” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give “{name}” as a 95 % half-width in percent, with % in its title.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{unit}” is not a known unit for “{role}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{role} was read in {unit}, though the file says {stated}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{role}” has no unit, but the lines above it mention {unit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{role} has no unit in the file; {unit} was assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{role}” has no unit in the file. Choose it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” may hold fractions shown as percentages: 0.05 for 5 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” may be a percentage or a discharge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” was read as a standard deviation, and doubled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” may hold decimals or thousands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers like “{text}” were read as thousands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates like “{text}” were read as Excel&apos;s day numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in dates like “{text}”, the day or the month may come first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line {line} was skipped: {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} skipped, at lines {lines}. The first: {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it stands above the column titles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no value under “{role}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{role}” is negative ({text}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stages span {span} m. Are they not in centimetres or millimetres?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{text} was taken for a missing-value code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no row could be read. Line {line}: {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gaugings and a stage record cannot be read together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the report of one gauging: its total discharge was read, and not its verticals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has discharges but no stages. Give the file of field measurements together with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each discharge was given the mean gage height of its visit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings whose channels were added up: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the sheet “{name}” was read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no sheet “{name}”, only {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its text is not Unicode, and “{word}” suggests another alphabet than the Western one. Choose its encoding to get its words right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a comment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it sums up the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it repeats the titles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has {count} cells where the titles have {width}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from line {line} the titles or units are others. Import that part by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a workbook, or it is damaged or protected by a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the workbook has no sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” is not a date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dated rows with no usable stage, kept as gaps: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blanks under “{role}” that took the value above them: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{number}: {role}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns have no titles. From their values they were read as {roles}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not valid TOML: {detail}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>describe each control under its own [[control]] line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is needed when there are several controls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has {rows} rows for {count} controls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>control {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not go with the rest: a station has one kind of configuration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give either strickler or manning, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these are needed too: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give one of these: the shifts&apos; dates, the count of periods, or each [[periods.shift]].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{key}” is unknown here. The nearest known name is “{nearest}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be text in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a table of keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write a value and its 95 % half-width in quotes, like &quot;12 ± 5&quot;, not {text}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name exactly one distribution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{law} takes [{names}].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>describe each {key} under its own [[{key}]] line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give one table of maxima at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>discharge series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>typed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend in a century</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daily</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weekly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yearly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage-error low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage-error high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parametric low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parametric high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} million cells are too many for a workbook. Export to CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet of the workbook that holds the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What stands between the columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column titles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line that names the columns. The table starts under it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What stands between the whole part of a number and its decimals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether 03/04/2021 is in April or in March.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the file&apos;s stages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the file&apos;s discharges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the file gives the uncertainty of a discharge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a record that follows daylight saving without saying so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another if the letters look wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds several. This one is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day before month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month before day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± % of discharge (95 %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± discharge (95 %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± fraction (0.05 is 5 %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your choices from the last import were used again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns have no titles: check the roles guessed for them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An unexpected error stopped the computation. Your project is intact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weir, channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weir, channel, floodway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a share of Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an exponent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a discharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untick a gauging to leave it out of the fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional, like 2021-07-15 14:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gauge reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gauged discharge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± Q
(%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The 95 % uncertainty of the discharge. A blank takes the default, shown in grey.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ADCP, current meter, dilution… It sets the default uncertainty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excellent, good, fair or poor. It sets the default uncertainty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The 95 % uncertainty of the stage. A blank is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name for gaugings that share one error, such as a radar campaign.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aux. stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading of the second gauge, at a twin-gauge station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For curves by period, where the date does not tell it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who gauged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anything worth remembering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the staff gauge, and waves: new at each step. Typically ± 1 to 10 cm by eye.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor&apos;s own noise: new at each step. Typically ± 0.2 to 1 cm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor&apos;s offset from the staff gauge: the same until it is recalibrated. Typically ± 1 to 3 cm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level of the gauge&apos;s zero: the same until it is levelled again. Typically ± 0 to 10 cm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With rare readings, the mean height by which the true peak exceeds the one read. It is added to maxima only. Typically 10 to 50 cm with one reading a day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not computed yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approved, and locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has a warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Configurations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift detections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flood frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any whole number, such as 1. One seed always gives the same numbers; another moves the bands only slightly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The true value has 19 chances in 20 of lying within this much. Be generous: typically 5 to 50 cm for a level, and 10 to 30 % of a width or a roughness. 0 fixes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation is half the ±: for 10 ± 2, type 10 and 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For about 20, within a factor of 2, type 3 and 0.35: ln 20, and half of ln 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All values between the bounds are equally likely, as from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest value, such as 0, and the mean excess over it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The likeliest value between two bounds, like 1.5 between 1.4 and 1.7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is taken as exactly known, like 1.5 for a weir&apos;s exponent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be below 180 degrees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Activation stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gauge reading at which this control starts to act: a crest, a bed or a bank. If it replaces another, this is where it takes over, not its bed. Typically known to ± 0.1 to 0.5 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gauge reading at which this control alone would give no flow: its crest or its mean bed. Typically known to ± 0.05 to 0.5 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of the flow, measured across the stream. Paced, it is typically good to ± 20 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height above the lowest point at which the width was measured. Typically 0.5 to 3 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The full angle of the V, between 0 and 180 degrees. Typically 90 for a notch, and 150 to 175 for a bed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The area of the opening. Typically known to ± 10 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The slope of the bed or water surface. One metre in a kilometre is 0.001.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strickler</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smoothness of the bed: about 10 in a wooded floodway, 30 on gravel, 70 on concrete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roughness of the bed: about 0.1 in a wooded floodway, 0.033 on gravel, 0.014 on concrete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The discharge coefficient. Keep the default unless the structure was calibrated: 0.4 for a rectangular weir.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The acceleration of gravity. Keep the default, 9.81 m/s².</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How fast discharge grows with depth. It follows from the control&apos;s shape: 1.5 for a rectangular weir, 1.67 for a wide channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rectangular weir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triangular weir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parabolic weir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orifice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wide rectangular channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triangular channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wide parabolic channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it needs 1 to {most} rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row {number} (“{row}”)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it needs one 0 or 1 for each of the {count} controls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>control {control} must be active in its own segment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>control {control} cannot act below its activation stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>control {control} was replaced and cannot come back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a typical year, in days from the start of the plants&apos; year. 91 is three months in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading of the main gauge at the level of the mean bed. Typically known to ± 0.3 to 1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading of the main gauge at the level of the crest. Typically known to ± 0.1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strickler&apos;s coefficient times the width: 3000 for a gravel bed 100 m wide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along the river, from the main gauge down to the auxiliary one. Typically 1 to 10 km.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much more the main gauge reads than the auxiliary one in still water. Leave it some room: the gaugings tell it well. Typically 0 ± 0.05 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss of Strickler</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What Strickler&apos;s coefficient loses 1 m below the stage given next. The loss grows as the square of that distance. Typically 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stage above which bed forms no longer add to the roughness. Typically known to ± 1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The discharge in m³/s at a depth of 1 m, with no backwater.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of the bed between the feet of the banks. Typically known to ± 20 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bank slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The horizontal distance for each unit of rise. 0 is upright, and 2 is typical.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave celerity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The speed at which a flood travels, about 1.7 times that of the water.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Momentum coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boussinesq&apos;s coefficient. Keep the default, 1.05.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The discharge in m³/s at 1 m over the crest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drowned at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stage at which the channel takes over. Typically known to ± 0.3 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The discharge in m³/s at a depth of 1 m, with no plants.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plants&apos; drag in a typical year. About 0.01 is a few tufts, and 1 a choked channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bending exponent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From 0 for stiff plants to −2 for very supple ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bending velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean velocity above which the plants bend. Typically 0.05 to 0.3 m/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth starts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is fastest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>upper bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean of ln x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>std. dev. of ln x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat, positive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the upper bound must be above the lower one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the peak must lie between the bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these are too large: they describe ln x, not x itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this prior allows no value above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowland stream: clean and straight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowland stream: straight, with stones and weeds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowland stream: clean and winding, with pools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowland stream: winding, with some stones and weeds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowland stream: winding and stony</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowland stream: slow and weedy, with deep pools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowland stream: choked by weeds or trees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mountain stream: gravel and cobbles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mountain stream: cobbles and large boulders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>River over 30 m wide: regular</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>River over 30 m wide: irregular and rough</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floodplain: short grass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floodplain: tall grass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floodplain: bare fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floodplain: standing crops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floodplain: scattered bushes and weeds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floodplain: thick bushes in leaf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floodplain: forest, flooded below the branches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Canal: smooth concrete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Canal: rough concrete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Canal: clean, weathered earth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moderate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Severe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bed material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fine gravel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut rock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coarse gravel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Irregular bed and banks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes of section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Occasional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Obstructions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vegetation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dense</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Very dense</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medium</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meandering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with offsets as parameters, control {number} may join the others or replace control {below} alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the priors allow no curve, because this control never meets the one that it replaces below the next control or the highest stage. Check both controls&apos; offsets and sizes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the priors allow no curve, because this offset must lie above those before it, and below the next control and the highest stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>control {number}, {symbol}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the priors allow no curve, because this parameter must be above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the priors allow no curve. Check their signs and sizes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write pos(h-b) for a depth that may be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the dimensions, or untick the gaugings above its range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with these priors it is undefined at {stage}, which a gauging or its ± h reaches. {advice}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage or offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The discharge coefficient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exponent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The acceleration of gravity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The coefficient of the triangular part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The coefficient of the rectangular part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exponent of the triangular part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exponent of the rectangular part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The full angle of the V.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of the rectangular part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stage of the lowest point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stage of the top of the lower opening.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Strickler coefficient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The slope of the bed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exponent of the hydraulic radius.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weir of any power-law shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape: 1 is a rectangle, 1.5 a parabola, 2 a V.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width at the height H_s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height at which the width was measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trapezoidal weir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circular weir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diameter. The formula ends at the top of the circle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V-notch in a rectangular weir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trapezoidal notch in a rectangular weir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of the bottom of the notch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of the upper crest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V-notch in a wider V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rectangular weir that becomes an orifice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trapezoidal channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of the bed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The banks&apos; run for one metre of rise; 0 is upright.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circular channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radius. The formula ends at the top of the pipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a formula may have {most} characters at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a formula may be nested {most} deep at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number, a name or a bracket is needed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” is no function. Put * before the bracket to multiply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” is no function. Did you mean {nearest}?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} needs its argument in brackets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this bracket is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an operator, such as *, is missing here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write decimals with a point in a formula.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” is not expected here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>character {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stage record gives no gradient then. It needs a date and a time within the record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the priors give discharges too large to compute. Check a and c.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the priors allow no curve, because this activation stage must be above that of control {below}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>neither its date nor its period number places it in a period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>periods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>changes this large leave some period with no curve. Make them smaller, or let the controls move together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the priors allow no curve. Check their signs, their sizes and their order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proportional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponential rise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaussian rise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>structural error, γ{number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no auxiliary stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no date, or lies above the configuration&apos;s highest stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tick the curves to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” needs input first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” has not converged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A curve that it compared was deleted; differences are from “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo that, or tick the curves again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ranking needs two fitted curves with three gaugings or more in common.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These curves are not ranked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{best}” and “{next}” predict the {count} gaugings about equally well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose by the hydraulics of the site, above all where they are extrapolated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{best}” predicts the {count} gaugings clearly best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That says nothing of the extrapolated range: check it against the hydraulics.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>default uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>uncertainty of zero flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>systematic error of “{group}”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{most} groups at most may have one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this river can be gauged from {low} to {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too few points are left for that stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a project file, or it is damaged ({detail}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it was saved by a newer version of the program. Install that version to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the saved curves are damaged and will be computed again. All that you entered is intact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>that includes the approved curves: check them against their published tables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it ends before it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must lie between 0 and 200.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add a period with a threshold around this year. Without the years that had no such flood, design floods would come out too high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>period {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there may be {most} periods at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it overlaps another period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>historical flood {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>keep it within ± 0.8, and its ± to 1 or less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give up to {most} return periods, each above 1 year and up to a million.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{year} is listed twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose a ready-made formula, or type one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must contain the symbol of the stage, “{symbol}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it needs 1 to {most} parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name {name} belongs to the structural error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it needs a typical value above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each control moves by itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Additive: the bed moves, and lower controls move more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiplicative: the bed follows the control below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each change adds to the last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each change is from the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>global change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>local change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reference period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>main channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shift {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must come after the shift before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there may be {most} shifts at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tick what changes then, among the controls that there are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Q = f(h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Twin gauge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift detection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}, draft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approved as number {number} on {date}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new gauging cannot be checked: {cause}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings whose period number disagrees with their date: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their dates were followed. Periods count forward in time, from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gauging {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend or untick them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: {place}: {cause}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose a hydraulic configuration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its gaugings were deleted. Choose others, or none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose a structural error model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose the stage series that gives the gaugings their gradients.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every gauging is left out, since {cause}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose a stage series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose a rating curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>correlation time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a twin-gauge curve needs the auxiliary gauge&apos;s record too. Choose its stage series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its periods have no dates. Give each shift of its configuration one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a whole number up to {most}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give the date on which it starts, or ends, or both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a correction that drifts needs both of its dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>import a stage record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>errors {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>recalibrations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>levellings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>span {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>longest step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sudden change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stages must rise from left to right, with their shifts added too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another shift has this date. Give each its time of day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it overlaps period {number}. End one before the other starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bayesian evidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BIC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AIC (finds more, false ones too)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>segments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gaugings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flood stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>recessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another shift has this date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” has no gauging, or has not converged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See that curve&apos;s checks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maxima above the highest gauging: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They rest on the hydraulics that you described.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” uses no gauging, so there is no total band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” has a warning: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shifts found: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No shift was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check each against what you know of the site, then accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A small or brief one may still hide among the gaugings&apos; errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few dated gaugings to look for shifts among them: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the recessions, and look at the floods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaugings left out for want of a date: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give them one; a rough one will do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve did not settle at step {numbers}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Narrow the configuration&apos;s vaguest priors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few recessions to compare: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept shorter ones, or a larger rise within them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floods above {stage}, any of which may have moved the bed: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There has been no gauging since the flood of {date}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauge soon: the curve may no longer hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backwater, then a free channel (SFD-c)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backwater, then a weir or riffle (SFD-s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Always under backwater</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fenton, second order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fenton, third order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wide rectangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trapezoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Celerity varies with stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant celerity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At their peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Declining</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two gauges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel under backwater</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel in free flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weir or riffle in free flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weir or riffle at low flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>smoothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must lie between a minute and 100 days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel with no plants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>density from year to year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must lie between 1 and 1000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dates from year to year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be 90 days or less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>observation {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose a rating curve, or else a stage series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has over {most} gaugings. Search a part of them at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shifts are looked for among at least {least} gaugings of different dates, and {count} of these have a date. Date them, or choose a stage series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose a discharge series that is not yet listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>return periods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>discharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>least coverage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must lie between 0 and 100.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add a discharge series, or import annual maxima.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>curves by period need a rating curve whose configuration is made of controls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controls by period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curves by period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows by period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose a draft curve that has a set of gaugings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stage uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>auxiliary stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it runs from {first} to {last}, and the limit is {years} years. Look for a mistyped year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>daily stages and timed stages cannot share a series. Import them into a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one of the two records states a time zone: times were taken as written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times already in the series, and left out: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of those, {count} had another stage, first on {time}. The earlier import&apos;s stage was kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: {count} new stages fall between those already there. If they come from another sensor or clock, replace the record or use a new series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one of the two records has {names}. Type the errors of the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” is not a date. Write it like 2021-07-15 or 2021-07-15 14:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radar or video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracer dilution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volumetric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydraulic formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excellent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poor</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
