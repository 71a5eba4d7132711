one-moment = One moment, please.
points-of = { $points } of { $most }
best-mark = Your best mark: { $mark }.
mark-of-all-parts = All parts together: { $mark }.
no-mark-so-far = You have no mark yet. Your best attempt counts.
trial-of-instructor = You are an instructor, so your answers are graded and not stored.
mark-is-on-its-way = It is on its way to the gradebook.
mark-has-arrived = It is in the gradebook.
mark-was-there = The gradebook already has this mark, or a later one.
mark-was-refused = It is stored here, but did not reach the gradebook. Your instructor can see why.
attempts-left = Attempts left: { $count }.
deadline-label = Deadline:
earlier-attempts = Your attempts
attempt-label = Attempt
time-label = Time
mark-label = Points
waits-for-review = waiting for review
load-attempt = Load this answer
attempt-is-stored = Your attempt is stored.
attempt-is-known = You have handed in this answer before, so it does not count as a new attempt.
not-an-attempt = This does not count as an attempt.
no-attempts-left = You have no attempts left, so this answer was not accepted.
deadline-has-passed = The deadline has passed, so this answer was not accepted.
hand-in-earlier-first = This part builds on your best answer to { $part }. Hand in that part first.
answer-is-no-short-text = An answer has to be a text of at most { $limit } KiB.
session-has-ended = This session has ended. Open the link in your course again.
too-many-requests = You have sent too many requests. Wait a few seconds.
new-window-heading = Open the exercise in a new window
frame-is-refused = Your browser does not let it start inside this page.
new-window-link = Open in a new window
failure-heading = This did not work
failure-advice = Open the link in your course again. If this message comes back, pass it on to your instructor or administrator.
graded-otherwise-now = With the current version of the exercise, this answer would get another mark. Its mark stays unless you change it.

## Why a launch or a request failed. The page shows it in every language.

database-fails = The database cannot be used: { $cause }
only-through-lms = The exercises on this server can be opened only through links in an LMS. `--open-practice` also opens them to everyone.
not-a-login = This is the login URL of an LTI tool, and the request lacks `iss`, `login_hint` or `target_link_uri`. Check that the tool is set up for LTI 1.3.
not-a-launch = This address takes only launches from an LMS, and the request lacks `id_token` or `state`. Check that the tool is set up for LTI 1.3, and not for 1.1.
platform-unknown = No `[[platform]]` in lti.toml has the issuer { $issuer } and the client id { $client }. Both must match letter for letter.
platform-ambiguous = Several platforms in lti.toml have the issuer { $issuer }, and the LMS did not send its client id.
platform-gave-error = The LMS did not allow the launch. It says { $error }: { $description }. Check the client id and the redirect URL there, and that the user is logged in.
target-elsewhere = The link points to { $target }, but `url` in lti.toml is { $own }. Make them agree.
state-unknown = This launch has been used already, is more than 10 minutes old, or did not begin here.
browser-not-known = The cookie that ties this launch to your browser did not come back.
not-rs256 = The launch is not a JWT that is signed with RS256.
key-unknown = The launch is signed with the key { $id }, and { $url } has no such RSA key. Check `keys_url` in lti.toml.
bad-signature = The signature of the launch does not fit the key at { $url }. The launch was changed on its way, or `keys_url` in lti.toml is wrong.
not-a-key-set = { $url } answers with { $status }, and not with a set of keys. Check `keys_url` in lti.toml.
launch-lacks = The launch lacks { $claim }, which LTI 1.3 requires.
id-too-long = The id in { $claim } has more than { $limit } bytes.
other-issuer = The launch has the issuer { $found }, but its login came from { $wanted }.
other-audience = The launch is meant for another tool: `aud` is { $audience } and `azp` is { $party }, but `client_id` in lti.toml is { $client }.
launch-expired = The launch has expired. If this happens to everyone, compare the clocks of this server and the LMS.
launch-from-future = The launch is dated in the future. Compare the clocks of this server and the LMS.
other-nonce = The launch belongs to another login: its `nonce` is not the one that was sent.
other-lti-version = The launch has the LTI version { $version }, and only 1.3.0 is known.
other-message-type = The launch is of the type { $kind }. Only links and deep linking are offered.
deployment-unknown = The deployment { $id } is not among the `deployments` in lti.toml.
deployment-changed = The launch names another deployment than its login did.
launch-is-anonymous = The launch does not say who the user is, so no mark could be given. Log in to the LMS, and check that it sends a user id.
only-for-instructors = This is only for the instructors of the course, and the LMS has not given you that role.
takes-no-links = The LMS does not accept links to a tool at this place. Add an activity or an assignment instead.
bad-return-url = The LMS wants the chosen exercises at an address that does not begin with `https://`.
not-choosing = To choose exercises, add a new link in the LMS.
link-lacks-exercise = This link names no exercise. Choose one with the LMS's content selection, or give the link the custom parameter `exercise=ID`.
link-names-no-exercise = This link names the exercise { $name }, and the server has no file of that name. To link a part that builds on another, link its whole file.
platform-unreachable = { $origin } cannot be reached: { $cause }.
platform-refuses = { $url } answers with { $status }: { $body }.
view-is-closed = This report or desk is no longer open. Open it again from your course.

### Not translated

bad-address = this address cannot be used
    .help = write it in full, beginning with `https://`; `http://` is only for localhost and 127.0.0.1
platform-twice = this `issuer` and `client_id` are registered twice
enter-in-lms = Enter these in the LMS, as an LTI 1.3 tool:
    Login URL: { $login }
    Tool URL, redirect URL and deep linking URL: { $launch }
    Public keyset URL: { $keys }
    Turn on deep linking and grades (Assignment and Grade Services). Names and addresses are not needed.
no-platform-yet = No platform is registered yet. Put what the LMS then shows into a `[[platform]]` table, and start cfgrade again.
bad-key = this is not an RSA private key in PKCS #1 form
    .help = restore it from a backup, or remove it to get a new key
state-in-use = another cfgrade is using this folder
    .help = stop that one first
state-is-newer = this database has format { $found }, and this cfgrade knows only format { $known }
    .help = use the newer cfgrade that wrote it
check-token-settings = Check `token_url` and `client_id` in lti.toml, and that the LMS can reach this tool's keyset URL.
not-a-token = { $url } does not answer with an access token. Check `token_url` in lti.toml.
link-has-no-column = The LMS names no gradebook column for this link, or does not let the tool post scores. Turn on grades for the tool and the link, and open the link once more.
column-elsewhere = The gradebook column is at { $url }, which is not an address of the registered platform. If it is right, add its origin to `origins` in lti.toml, and send the marks again.
score-is-stale = The LMS has this mark already, or a later one.
scores-sent-again = Marks that are being sent again: { $count }.
nothing-erased = Nothing was erased, since the box was not ticked.
student-erased = Attempts of { $student } that were erased: { $count }.
course-erased = The course was erased, with all its attempts: { $count }.
no-attempts-yet = No student has handed in anything yet.
no-attempt-to-mark = This student has handed in nothing here. Enter the mark in the LMS.
